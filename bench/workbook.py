"""Writes .xlsx workbooks as Excel does: with shared strings, and numbers as numbers."""
import zipfile
from xml.sax.saxutils import escape

HEAD = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
STYLES = f"""<styleSheet {MAIN}><fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>
<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="2"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
<xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1"/></cellXfs></styleSheet>"""


def letters(column):
    return (letters(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)


def relationships(targets):
    listed = "".join(f'<Relationship Id="rId{n}" Type="{OFFICE}/{kind}" Target="{target}"/>' for n, (kind, target) in enumerate(targets, 1))
    return f'<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">{listed}</Relationships>'


def worksheet(rows, strings):
    names = [letters(column) for column in range(max(map(len, rows)))]
    xml = [f'<worksheet {MAIN}><dimension ref="A1:{names[-1]}{len(rows)}"/><sheetData>']
    for number, row in enumerate(rows, 1):
        style = ' s="1"' if number == 1 else ""
        xml.append(f'<row r="{number}">')
        for name, value in zip(names, row):
            if isinstance(value, (int, float)):
                xml.append(f'<c r="{name}{number}"><v>{value}</v></c>')
            elif value:
                xml.append(f'<c r="{name}{number}"{style} t="s"><v>{strings.setdefault(value, len(strings))}</v></c>')
        xml.append("</row>")
    return "".join(xml) + "</sheetData></worksheet>"


def write(path, tabs):
    """tabs maps each tab's name to its rows, of which the first is the header. The same tabs give the same bytes."""
    strings = {}
    parts = [("worksheet", f"worksheets/sheet{n}.xml", worksheet(rows, strings)) for n, rows in enumerate(tabs.values(), 1)]
    shared = "".join(f'<si><t xml:space="preserve">{escape(text)}</t></si>' for text in strings)
    parts += [("styles", "styles.xml", STYLES), ("sharedStrings", "sharedStrings.xml", f'<sst {MAIN} uniqueCount="{len(strings)}">{shared}</sst>')]
    sheets = "".join(f'<sheet name="{escape(name)}" sheetId="{n}" r:id="rId{n}"/>' for n, name in enumerate(tabs, 1))
    types = "".join(
        f'<Override PartName="/xl/{name}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.{kind}+xml"/>'
        for kind, name, _ in [("sheet.main", "workbook.xml", ""), *parts])
    files = {
        "[Content_Types].xml": '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">'
        f'<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>{types}</Types>',
        "_rels/.rels": relationships([("officeDocument", "xl/workbook.xml")]),
        "xl/workbook.xml": f'<workbook {MAIN} xmlns:r="{OFFICE}"><sheets>{sheets}</sheets></workbook>',
        "xl/_rels/workbook.xml.rels": relationships([(kind, name) for kind, name, _ in parts]),
        **{"xl/" + name: xml for _, name, xml in parts},
    }
    path.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(path, "w") as book:
        for name, xml in files.items():
            book.writestr(zipfile.ZipInfo(name), HEAD + xml, zipfile.ZIP_DEFLATED)
