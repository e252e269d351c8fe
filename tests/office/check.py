"""Checks exports with programs that the Rust tests do not need: check.py BINARY SCHEMAS CASE...

A CASE is a workbook and its options for `solve`, as one argument: "cntu-coursework --variant 7.4".

SCHEMAS is a folder with the transitional schemas of ISO/IEC 29500 (wml.xsd, sml.xsd and the rest). The XML of each DOCX
and XLSX is validated against them. LibreOffice then recalculates each XLSX from a copy that has no cached values, and
every formula must give the number that relbook cached. Needs lxml, openpyxl and `soffice`.
"""

import math
import re
import shlex
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Iterator
from pathlib import Path

import openpyxl
from lxml import etree

SCHEMA_OF_PART = {
    r"word/\w+\.xml": ["wml.xsd", "dml-picture.xsd"],
    r"xl/(workbook|styles|sharedStrings|worksheets/\w+)\.xml": ["sml.xsd"],
    r"xl/charts/\w+\.xml": ["dml-chart.xsd"],
    r"xl/drawings/\w+\.xml": ["dml-spreadsheetDrawing.xsd", "dml-chart.xsd"],
    r".*\.rels": ["opc-xsd/opc-relationships.xsd"],
    r"\[Content_Types\]\.xml": ["opc-xsd/opc-contentTypes.xsd"],
}
XSD = "http://www.w3.org/2001/XMLSchema"
XML = "http://www.w3.org/XML/1998/namespace"
TOLERANCE = 1e-7


def schema(files: list[Path], scratch: Path) -> etree.XMLSchema:
    """The schemas in `files` together, with the attribute xml:space, which they use but do not define."""
    space = scratch / "xml.xsd"
    space.write_text(f'<schema xmlns="{XSD}" targetNamespace="{XML}"><attribute name="space"/></schema>')
    imports = "".join(
        f'<import namespace="{etree.parse(file).getroot().get("targetNamespace")}" schemaLocation="{file.as_uri()}"/>'
        for file in [space, *files]
    )
    return etree.XMLSchema(etree.fromstring(f'<schema xmlns="{XSD}">{imports}</schema>'))


def invalid(package: Path, schemas: dict[str, etree.XMLSchema]) -> Iterator[str]:
    with zipfile.ZipFile(package) as archive:
        for name in archive.namelist():
            for pattern, validator in schemas.items():
                if not re.fullmatch(pattern, name):
                    continue
                part = etree.fromstring(archive.read(name))
                if name == "xl/sharedStrings.xml":
                    # Excel itself writes xml:space here, though the schema has no place for it.
                    etree.strip_attributes(part, f"{{{XML}}}space")
                if not validator.validate(part):
                    yield f"{package.name}: {name}: {validator.error_log[0].message}"


def miscalculated(package: Path, scratch: Path) -> Iterator[str]:
    # openpyxl saves formulas without their values.
    formulas = openpyxl.load_workbook(package)
    formulas.save(scratch / "bare.xlsx")
    profile = f"-env:UserInstallation={(scratch / 'profile').as_uri()}"
    convert = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", "again", "bare.xlsx"]
    subprocess.run(convert, cwd=scratch, check=True, capture_output=True)
    cached, again = (openpyxl.load_workbook(path, data_only=True) for path in (package, scratch / "again/bare.xlsx"))
    cells = [cell for sheet in formulas for row in sheet.iter_rows() for cell in row if cell.data_type == "f"]
    print(f"{package.name}: {len(cells)} formulas")
    for cell in cells:
        ours, theirs = (book[cell.parent.title][cell.coordinate].value for book in (cached, again))
        if not isinstance(theirs, int | float) or not math.isclose(ours, theirs, rel_tol=TOLERANCE, abs_tol=1e-14):
            yield f"{package.name}: {cell.parent.title}!{cell.coordinate} {cell.value[:80]}: {ours}, but {theirs}"


def main() -> int:
    binary, folder, *cases = sys.argv[1:]
    faults: list[str] = []
    with tempfile.TemporaryDirectory() as temporary:
        scratch, root = Path(temporary), Path(folder).resolve()
        schemas = {part: schema([root / file for file in files], scratch) for part, files in SCHEMA_OF_PART.items()}
        for number, case in enumerate(cases, 1):
            workbook, *options = shlex.split(case)
            for extension in ("docx", "xlsx"):
                package = scratch / f"{number}-{Path(workbook).stem}.{extension}"
                subprocess.run([binary, "solve", workbook, *options, "-o", package], check=True, capture_output=True)
                faults += invalid(package, schemas)
            faults += miscalculated(package, scratch)
    print("\n".join(faults) or "All valid, and every formula gives its cached value.")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
