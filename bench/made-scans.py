"""Writes content folders of made-up scanned PDFs for bench/pdf: DOCUMENTS PAGES FOLDER.

The folders colour, grey and bilevel each have DOCUMENTS of four pages, and long has one document of PAGES,
of all three kinds. A page is a letter-size scan at 300 dots to the inch, as JPEG or CCITT Group 4, with about
450 unseen words laid over it one by one, as an OCR program does. The words differ on every page, and the scans do not.
"""
import itertools
import random
import subprocess
import sys
import zlib
from pathlib import Path

documents, long_pages, folder = int(sys.argv[1]), int(sys.argv[2]), Path(sys.argv[3])
rng = random.Random(1)
syllable = lambda: rng.choice("b c d f g h l m n p r s t w br ch st th".split()) + rng.choice("aaeeeiioou") + rng.choice(["", "", "n", "r"])
vocabulary = "the of and to a in was is for with".split() + ["".join(syllable() for _ in range(rng.choice([1, 2, 2, 3]))) for _ in range(20_000)]
weights = list(itertools.accumulate(1 / rank for rank in range(1, len(vocabulary) + 1)))


def words(mode):
    """A page of typing, in ink (0) or in none (3)."""
    content = f"BT {mode} Tr /F 10 Tf\n"
    for y in range(720, 70, -16):
        x = 72
        for word in rng.choices(vocabulary, cum_weights=weights, k=20):
            if x + 6 * len(word) > 540:
                break
            content += f"1 0 0 1 {x} {y} Tm {rng.uniform(97, 100):.1f} Tz ({word} ) Tj\n"
            x += 6 * len(word) + 6
    return content + "ET\n"


def document(pages):
    """Each page is its content, and the dictionary entries and the data of its scan."""
    stream = lambda entries, data: f"<<{entries}/Length {len(data)}>>\nstream\n".encode() + data + b"\nendstream"
    kids = " ".join(f"{4 + 3 * i} 0 R" for i in range(len(pages)))
    objects = [b"<</Type/Catalog/Pages 2 0 R>>", f"<</Type/Pages/Kids[{kids}]/Count {len(pages)}>>".encode(), b"<</Type/Font/Subtype/Type1/BaseFont/Courier>>"]
    for content, (entries, data) in pages:
        n = len(objects) + 1
        objects += [
            f"<</Type/Page/Parent 2 0 R/MediaBox[0 0 612 792]/Contents {n + 1} 0 R/Resources<</Font<</F 3 0 R>>/XObject<</S {n + 2} 0 R>>>>>>".encode(),
            stream("/Filter/FlateDecode", zlib.compress(content.encode())),
            stream("/Type/XObject/Subtype/Image/Width 2550/Height 3300" + entries, data),
        ]
    file, table = bytearray(b"%PDF-1.5\n"), ""
    for number, body in enumerate(objects, 1):
        table += f"{len(file):010} 00000 n \n"
        file += f"{number} 0 obj\n".encode() + body + b"\nendobj\n"
    size = len(objects) + 1
    return file + f"xref\n0 {size}\n0000000000 65535 f \n{table}trailer\n<</Size {size}/Root 1 0 R>>\nstartxref\n{len(file)}\n%%EOF\n".encode()


def run(command, data):
    return subprocess.run(command.split(), input=data, stdout=subprocess.PIPE, check=True).stdout


typed = run("pdftoppm -r 300 -gray -", document([(words(0), ("", b""))]))
paper = run("convert - -seed 1 -blur 0x0.8 -colorspace sRGB -type TrueColor +level-colors #302820,#eadfc4 -attenuate 0.35 +noise Gaussian -depth 8 ppm:-", typed)
scans = {
    "colour": ("/ColorSpace/DeviceRGB/BitsPerComponent 8/Filter/DCTDecode", run("convert - -quality 75 -sampling-factor 4:2:0 jpg:-", paper)),
    "grey": ("/ColorSpace/DeviceGray/BitsPerComponent 8/Filter/DCTDecode", run("convert - -colorspace Gray -quality 75 jpg:-", paper)),
    "bilevel": ("/ColorSpace/DeviceGray/BitsPerComponent 1/Filter/CCITTFaxDecode/DecodeParms<</K -1/Columns 2550/Rows 3300>>", run("convert - -colorspace Gray -threshold 65% group4:-", paper)),
}


def write(name, count, kinds):
    for part in "items", "media":
        (folder / name / part).mkdir(parents=True)
    (folder / name / "items/scans.csv").write_text("Identifier,Title\n" + "".join(f"scan{n},Scan {n}\n" for n in range(count)))
    for n in range(count):
        (folder / name / f"media/scan{n}.pdf").write_bytes(document([("q 612 0 0 792 0 0 cm /S Do Q\n" + words(3), scans[kind]) for kind in kinds]))


for kind in scans:
    write(kind, documents, [kind] * 4)
write("long", 1, list(itertools.islice(itertools.cycle(scans), long_pages)))
