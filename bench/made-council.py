"""Writes the content folder of a made-up council, and prints the path of one member's workbook.

  made-council.py FOLDER [ITEMS]         60,000 items unless told otherwise
  made-council.py FOLDER [ITEMS] --cell  writes only that workbook, with one title corrected
  made-council.py FOLDER [ITEMS] --row   writes only that workbook, with the correction and one more row

There is a collection for every 30 items and an institution for every 150. Titles, descriptions, subjects and
dates are real, from $VITRINE_SHARED/bench/rows. The institutions, towns and people are made up.
The rows name their scans by web address. With SCANS=1 in the environment, each has a tiny picture in media/ instead.
"""
import csv
import io
import os
import random
import re
import struct
import subprocess
import sys
import zlib
from pathlib import Path

import workbook

SCANS = bool(os.environ.get("SCANS"))
COUNCILS = {
    "Capital District Library Council": ["Albany", "Fulton", "Saratoga", "Schoharie", "Warren"],
    "Central New York Library Resources Council": ["Herkimer", "Madison", "Oneida", "Onondaga"],
    "Long Island Library Resources Council": ["Nassau", "Suffolk"],
    "Northern New York Library Network": ["Clinton", "Essex", "Jefferson", "Oswego"],
    "Rochester Regional Library Council": ["Livingston", "Monroe", "Ontario", "Wayne"],
    "South Central Regional Library Council": ["Broome", "Cayuga", "Otsego", "Steuben", "Tompkins"],
    "Western New York Library Resources Council": ["Chautauqua", "Erie", "Genesee", "Niagara"],
}
TOPICS = ["Agriculture", "Architecture", "Business & Industry", "Community & Events", "Daily Life", "Education", "People", "Transportation"]
RIGHTS = [
    "No Copyright - United States; http://rightsstatements.org/vocab/NoC-US/1.0/",
    "Copyright Not Evaluated; http://rightsstatements.org/vocab/CNE/1.0/",
    "In Copyright; http://rightsstatements.org/vocab/InC/1.0/",
]
# A kind of collection: how common it is, its name, Type and Physical Format, the share of its items that are
# compound, their most pages, and the share of rows that have a transcript.
KINDS = [
    (55, "Photographs", "Still Image", "Black-and-white photographs", 0.02, 4, 0),
    (15, "Postcards", "Still Image", "Postcards", 0.4, 2, 0.3),
    (6, "Maps", "Image", "Maps", 0, 0, 0),
    (12, "Letters", "Text", "Correspondence", 0.6, 6, 0.6),
    (8, "Records", "Text", "Pamphlets", 0.3, 24, 0.2),
    (4, "Yearbooks", "Still Image", "Yearbooks", 0.2, 60, 0.3),
]
# A member who makes a mistake makes it often: the column, and what becomes of its cell.
FAULTS = [
    ("Description", lambda _: ""),
    ("Subject", lambda _: ""),
    ("Rights", lambda _: ""),
    ("Rights", lambda _: "Public domain"),
    ("Physical Format", lambda _: "Post cards"),
    ("Date of Original", lambda _: "n.d."),
    ("Hidden Date", lambda _: ""),
    ("Hidden Date", lambda cell: f"circa {cell}"),
    ("Title", lambda cell: "The " + cell),
    ("Subject", lambda cell: cell.replace("; ", ";")),
    ("Location", lambda cell: cell.replace(" - ", ", ")),
    ("Creator", lambda cell: cell.replace(",", "")),
    ("Type", lambda _: "Photo"),
    ("Language", lambda _: "English"),
]
COLUMNS = """Title, Description, Creator, Subject, Location, Contributors, Publisher of Original, Date of Original, Hidden Date,
Physical Format, Physical Description, Local Location, Relation, Type, Language, Format of Digital, Identifier, Collection ID,
Holding Institution, Contact Information, Publisher of Digital, Date of Digital, Digital Collection, Library Council, Notes,
Rights, Citation Information, Technical Data, Transcript, Latitude, Longitude, File Name""".replace("\n", " ").split(", ")


def invented(rng, endings):
    syllable = lambda: rng.choice("b br cl d f gr h k l m p qu r s t th v w z".split()) + rng.choice("aeiou") + rng.choice("lmnrx")
    return (syllable() + syllable() + rng.choice(endings)).title()


def person(rng):
    return f"{invented(rng, ['by', 'son', 'wright'])}, {rng.choice(['Ada', 'Tobias', 'Edith', 'Silas', 'Hester', 'Amos'])}"


def scan(name):
    return f"{name}.png" if SCANS else f"https://scans.example.org/{name}.png"


def picture(name):
    """A PNG of one line, which differs from name to name."""
    chunk = lambda kind, data: struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))
    head = chunk(b"IHDR", struct.pack(">IIBBBBB", len(name), 1, 8, 0, 0, 0, 0))
    return b"\x89PNG\r\n\x1a\n" + head + chunk(b"IDAT", zlib.compress(b"\0" + name.encode())) + chunk(b"IEND", b"")


def institution(number):
    rng = random.Random(f"institution {number}")
    town, council = invented(rng, ["wick", "ford", "ville", " Falls"]), rng.choice(list(COUNCILS))
    name = f"{town} {rng.choice(['Public Library', 'Historical Society', 'Museum', 'College Archives'])}"
    return {
        "Institution ID": f"M{number:04d}", "Institution Name": name, "Contact Person": " ".join(person(rng).split(", ")[::-1]),
        "Contact Phone": "555-0142", "Contact Email": f"member{number}@example.org", "Address1": f"{number + 1} Towpath Lane",
        "City": town, "State": "New York", "Zip": 13000 + number % 1000, "County": rng.choice(COUNCILS[council]), "Phone": "555-0140",
        "Website": f"https://example.org/member{number}", "Library Council": council,
        "About": f"{name} is made up, as is {town}.\n\nIt has kept the papers of its town since {rng.randint(1850, 1990)}.",
        "Private Fields": "Local Location" if rng.random() < 0.1 else "",
    }


def collection(number, owner, size, records):
    """Gives its row of the collections sheet, and the rows of its own workbook."""
    rng = random.Random(f"collection {number}")
    _, kind, dcmi, form, compound, most_pages, transcribed = rng.choices(KINDS, [kind[0] for kind in KINDS])[0]
    code, title, yearbooks = f"C{number:05d}", f"{invented(rng, ['by', 'son', 'wright'])} {kind}", kind == "Yearbooks"
    prose = lambda count: "\n\n".join(" ".join(rng.choice(records)["description"].split()) for _ in range(count)).strip() or "Not described."
    about = {
        "Collection ID": code, "Institution ID": owner["Institution ID"], "Collection Title": title,
        "Abstract": f"{kind} from {owner['City']}, given by a family that is made up.",
        "New York Heritage Topic": "; ".join(rng.sample(TOPICS, rng.randint(1, 3))),
        "Historical Context": prose(4), "Scope and Content": prose(2), "Collection Type": kind,
        "Yearbook Title": "Lantern" * yearbooks, "School Name": f"{owner['City']} High School" * yearbooks, "School City": owner["City"] * yearbooks,
    }
    same = {
        "Location": f"{owner['City']} - {owner['County']} County - New York", "Physical Format": form, "Type": dcmi,
        "Physical Description": "5 x 7 in. (13 x 18 cm.)", "Language": "eng" if transcribed else "", "Format of Digital": "image/png",
        "Collection ID": code, "Holding Institution": owner["Institution Name"], "Publisher of Digital": owner["Institution Name"],
        "Contact Information": f"{owner['Institution Name']}<br>{owner['Contact Email']}", "Date of Digital": rng.randint(2008, 2024),
        "Digital Collection": title, "Library Council": owner["Library Council"], "Rights": rng.choices(RIGHTS, [6, 3, 1])[0],
        "Citation Information": "https://example.org/citing.html", "Technical Data": "Flatbed scanner; 600 dpi",
    }
    people = [person(rng) for _ in range(4)] + ["unknown"]
    faults = rng.sample(FAULTS, rng.choices([0, 1, 2, 3], [60, 25, 10, 5])[0])
    mapped = rng.random() < 0.15
    rows, titles = [], set()
    transcript = lambda: prose(rng.randint(2, 10)) if rng.random() < transcribed else ""
    for n in range(1, size + 1):
        record, identifier = rng.choice(records), f"{code.lower()}_{n:05d}"
        name = re.sub(r"^(The|An?) |[][]", "", " ".join(record["title"].split()))
        name += f", view {n}" * (name in titles)
        titles.add(name)
        year = int((re.findall(r"\d{4}", record["date"]) or [0])[0])
        row = {
            **same, "Title": name, "Description": " ".join(record["description"].split()) or name, "Creator": rng.choice(people),
            "Subject": record["subject"] or kind, "Date of Original": year or "unknown", "Hidden Date": year or "", "Identifier": identifier,
            "Local Location": f"Box {n // 40 + 1}", "File Name": scan(identifier),
            "Contributors": f"{people[0]} (Donor)" if rng.random() < 0.1 else "",
            "Latitude": round(rng.uniform(42, 44), 5) if mapped else "", "Longitude": round(rng.uniform(-79, -74), 5) if mapped else "",
        }
        for column, spoil in faults:
            if rng.random() < 0.2:
                row[column] = spoil(str(row[column]))
        if rng.random() >= compound:
            rows.append({**row, "Transcript": transcript()})
            continue
        for page in range(1, rng.randint(2, most_pages) + 1):
            first = row if page == 1 else {**row, "Title": f"{name}, page {page}"}
            rows.append({**first, "File Name": scan(f"{identifier}_{page:03d}"), "Transcript": transcript()})
    return about, rows


def write(path, tab, rows, columns=None):
    columns = columns or list(rows[0])
    workbook.write(path, {tab: [columns, *([row.get(column, "") for column in columns] for row in rows)]})


def main():
    edit = sys.argv.pop() if sys.argv[-1] in ("--cell", "--row") else None
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    folder, items = Path(sys.argv[1]), int(sys.argv[2]) if len(sys.argv) > 2 else 60_000
    source = subprocess.run([sys.executable, Path(os.environ["VITRINE_SHARED"], "bench", "rows"), str(items)], check=True, stdout=subprocess.PIPE)
    records = list(csv.DictReader(io.StringIO(source.stdout.decode(), newline="")))

    rng = random.Random(1)
    members = [institution(number) for number in range(max(items // 150, 1))]
    # Most collections are small and a few are very large. So it is with the members, each of which has at least one.
    weights = [rng.lognormvariate(0, 1.4) for _ in range(max(items // 30, 1))]
    scale = items / sum(weights)
    sizes = [max(round(weight * scale), 1) for weight in weights]
    owners = members + rng.choices(members, [rng.lognormvariate(0, 1.2) for _ in members], k=len(sizes) - len(members))
    edited = min(range(len(sizes)), key=lambda number: abs(sizes[number] - 100))

    collections = []
    for number in [edited] if edit else range(len(sizes)):
        about, rows = collection(number, owners[number], sizes[number], records)
        collections.append(about)
        if edit:
            rows[0]["Title"] += ", corrected"
        if edit == "--row":
            rows.append({**rows[0], "Title": "Late gift", "Identifier": "late0001", "File Name": scan("late0001")})
        path = folder / "items" / owners[number]["Institution Name"] / f"{about['Collection Title']} {about['Collection ID']}.xlsx"
        write(path, "Items", rows, COLUMNS)
        if SCANS:
            scans = folder / "media" / about["Collection ID"]
            scans.mkdir(parents=True, exist_ok=True)
            for name in (row["File Name"] for row in rows if not (scans / row["File Name"]).exists()):
                (scans / name).write_bytes(picture(name))
        if number == edited:
            print(path)
    if not edit:
        write(folder / "institutions.xlsx", "Institutions", members)
        write(folder / "collections.xlsx", "Collections", collections)
        (folder / "site.yaml").write_text("title: A made-up council\nprofile: nyheritage\nbase_url: https://bench.example.org/\ncontact_email: bench@example.org\n")


main()
