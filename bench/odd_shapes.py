"""Content folders that are ten times the usual in one direction each. All in them is made up.

A shape is a function that writes, into the current folder, content of size n. If it returns a function,
that changes the content, and what is measured is the build after the change.
"""
import csv
import random
from pathlib import Path

import workbook

SHAPES = {}
GIF = b"GIF89a\1\0\1\0\x80\0\0\0\0\0\xff\xff\xff,\0\0\0\0\1\0\1\0\0\2\2D\1\0;"


def shape(size, *commands):
    def add(make):
        SHAPES[make.__name__.replace("_", "-")] = (make, size, commands or ("build",))
        return make
    return add


def word(i):
    rng = random.Random(i)
    return "".join(rng.choice("bdfghklmnprstvw") + rng.choice("aeiou") for _ in range(4)).title()


def put(path, data):
    Path(path).parent.mkdir(parents=True, exist_ok=True)
    Path(path).write_bytes(data if isinstance(data, bytes) else data.encode())


def sheet(rows, path="items/items.csv"):
    rows = list(rows)
    Path(path).parent.mkdir(parents=True, exist_ok=True)
    with open(path, "w", newline="", encoding="utf-8") as file:
        out = csv.DictWriter(file, list({column: 0 for row in rows for column in row}))
        out.writeheader()
        out.writerows(rows)


def item(i, **cells):
    return {"Identifier": f"a{i:06d}", "Title": f"Mill at {word(i)}", "Date": 1850 + i % 100, **{k.replace("_", " "): v for k, v in cells.items()}}


def items(n, cells=lambda i: {}):
    sheet(item(i, **cells(i)) for i in range(n))


@shape(16_000, "build", "check", "find")
def plain(n): items(n)


@shape(16_000)
def one_identifier(n): items(n, lambda i: dict(Identifier="a1", Relation="a1"))


@shape(16_000)
def one_title(n): sheet({"Title": "Mill", "Date": 1900, "Location": "Harwick", "Subject": "Mills", "Description": word(i)} for i in range(n))


@shape(16_000)
def one_row(n):
    sheet([{"Title": "Mill", "Date": 1900}] * n)
    return lambda: sheet([{"Title": "Mill", "Date": 1901}] * n)


@shape(16_000)
def one_file(n):
    put("media/mill.gif", GIF)
    items(n, lambda i: dict(File_Name="mill.gif"))


@shape(16_000)
def one_series(n): items(n, lambda i: dict(Parent_ID="a000000" if i else "", Level="Item" if i else "Series"))


@shape(16_000)
def one_relation(n): items(n, lambda i: dict(Relation="a000000"))


@shape(16_000)
def one_place(n): items(n, lambda i: dict(Date="1900-01-01", Location="Harwick", Latitude=43.1, Longitude=-75.2))


@shape(2_000, "build", "check", "find")
def columns(n): sheet({**item(i), **{f"{word(c)} note": word(c + i) for c in range(n)}} for i in range(20))


@shape(2_000)
def numbered_columns(n): sheet({**item(i), **{f"Subject {c + 1}": word(c + i) for c in range(n)}} for i in range(20))


@shape(110_000, "build", "find")
def long_cells(n):
    text = " ".join(word(i % 5000) for i in range(n))
    sheet([*(item(i) for i in range(9)), *(item(10 + i, **{column: text}) for i, column in enumerate(["Title", "Description", "Creator", "Subject", "Date", "Location", "Rights", "Identifier", "File Name"]))])


@shape(20_000)
def values_in_a_cell(n):
    cells = dict(Subject=word, Creator=word, Location=word, Date=lambda i: str(1000 + i % 1000), Relation=word, File_Name=lambda i: f"{i}.jpg", Former_Identifiers=word)
    sheet(item(i, **{column: "; ".join(map(value, range(n)))}) for i, (column, value) in enumerate(cells.items()))


@shape(2_000)
def subdivisions(n): items(2, lambda i: dict(Subject=" -- ".join(map(word, range(n))), Location=", ".join(map(word, range(n)))))


@shape(100_000)
def subjects(n): items(n // 20, lambda i: dict(Subject="; ".join(word(i * 20 + k) for k in range(20))))


@shape(100_000, "check")
def similar_names(n): items(n // 20, lambda i: dict(Creator="; ".join(f"Quill, Ada{word(i * 20 + k)[:6].lower()}" for k in range(20))))


@shape(10_000)
def collections(n):
    sheet(({"Collection ID": f"C{i}", "Collection Title": f"{word(i)} Papers", "Abstract": "Papers.", "Scope and Content": "Papers."} for i in range(n)), "collections.csv")
    items(n, lambda i: dict(Collection_ID=f"C{i}", Collection=f"{word(i)} Papers"))


@shape(5_000, "build", "check")
def institutions(n):
    sheet(({"Institution ID": f"M{i}", "Institution Name": f"{word(i)} Library", "About": "A library.", "Private Fields": "Date"} for i in range(n)), "institutions.csv")
    items(n, lambda i: dict(Holding_Institution=f"{word(i)} {'Public ' * (i % 2)}Library", Collection=f"{word(i)} Papers"))


@shape(10_000, "check")
def unknown_collections(n):
    sheet(({"Collection Title": f"{word(i)} Papers", "Institution ID": f"X{i}"} for i in range(n // 2)), "collections.csv")
    sheet(({"Institution ID": f"M{i}", "Institution Name": f"{word(i)} Library"} for i in range(n // 2)), "institutions.csv")
    items(n // 2, lambda i: dict(Collection=f"{word(n + i)} Papers", Holding_Institution=f"{word(n + i)} Library"))


@shape(10_000, "check")
def undescribed_names(n):
    put("site.yaml", "profile: nyheritage\n")
    items(n, lambda i: dict(Digital_Collection=f"{word(i * 2 // 3)} Papers", Holding_Institution=f"{word(i * 2 // 3)} Library"))


@shape(400)
def collections_of_an_item(n): items(3, lambda i: dict(Collection="; ".join(map(word, range(n)))))


@shape(1_000, "build", "marked")
def tabs(n): workbook.write(Path("items/book.xlsx"), {word(t): [list(item(0)), *(list(item(t * 3 + i).values()) for i in range(3))] for t in range(n)})


@shape(20_000, "check")
def sheets(n):
    for i in range(n):
        sheet([item(i, Collection=word(i % 10))], f"items/{word(i)}{i}.csv")


@shape(4_000, "check", "report", "marked")
def sheets_of_one_name(n):
    for i in range(n):
        sheet([item(i)], f"items/{word(i)}{i}/items.csv")


@shape(4_000)
def deep_series(n): items(n, lambda i: dict(Parent_ID=f"a{i - 1:06d}" if i else "", Level="Series"))


@shape(30_000)
def pages_of_an_item(n):
    items(n, lambda i: dict(Parent_ID="a000000" if i else "", Level="Page" if i else "Item", Transcript=word(i), File_Name=f"https://example.org/{i}.jpg"))


def scans(n, name):
    for i in range(n):
        put("media/" + name(i), GIF)


@shape(200_000, "check")
def similar_files(n):
    scans(n, lambda i: f"scan_{i:06d}_a.gif")
    items(n // 20, lambda i: dict(File_Name=f"scan_{i:06d}_b.gif"))


@shape(200_000, "check")
def unmatched_files(n):
    scans(n, lambda i: f"{word(i)}{i}.gif")
    items(n // 20)


@shape(20_000, "check")
def files_of_one_name(n):
    scans(n, lambda i: f"{word(i // 4)} Papers/00{i % 4}.gif")
    items(n, lambda i: dict(Collection=f"{word(i // 4)} Papers", File_Name=f"00{i % 4}.gif"))


@shape(2_000, "check")
def ambiguous_files(n):
    scans(n, lambda i: f"box{i}/001.gif")
    items(n, lambda i: dict(File_Name="001.gif"))


@shape(20_000, "init")
def scans_alone(n): scans(n, lambda i: f"{word(i // 4)}_{i % 4}.gif")


@shape(50_000, "check", "report", "marked")
def problems(n):
    put("site.yaml", "profile: nyheritage\n")
    items(n // 8, lambda i: dict(Rights=word(i), Type=word(i), Language=word(i), Hidden_Date=word(i), Physical_Format=word(i), Latitude=word(i)))


@shape(50_000)
def withheld(n): items(n, lambda i: dict(Publish="no" if i % 10 else "yes", File_Name=f"{i}.jpg", Relation=f"a{i + 1:06d}"))


@shape(16_000)
def all_withdrawn(n):
    items(n)
    return lambda: items(n, lambda i: dict(Publish="no" if i else "yes", Withdrawal_Notice="Withdrawn."))


@shape(16_000)
def new_identifiers(n):
    items(n)
    return lambda: items(n, lambda i: dict(Identifier=f"b{i}"))


@shape(16_000)
def new_identifiers_one_title(n):
    items(n, lambda i: dict(Title="Mill"))
    return lambda: items(n, lambda i: dict(Identifier=f"b{i}", Title="Mill"))


@shape(16_000)
def former_identifiers(n): items(n // 4, lambda i: dict(Former_Identifiers=f"old; x{i}; y{i}; z{i}", Former_Address=f"/old/{i}.html"))


@shape(4_000)
def pages_and_exhibits(n):
    items(n)
    for i in range(n):
        put(f"pages/{'exhibits/' * (i % 2)}{word(i)}{i}.md", f"# {word(i)}\n\n[Next]({word(i + 2)}{i + 2}.md)\n\n" + "{{item a%06d}}\n\n{{item b%06d}}\n" % (i, i))
