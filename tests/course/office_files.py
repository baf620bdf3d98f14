"""The least that makes a zip, a workbook or a Word file."""

import io
import zipfile
from html import escape


def packed(files, method=zipfile.ZIP_DEFLATED):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", method) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return data.getvalue()


def workbook(*sheets, number_format="General"):
    """With shared strings, and without its empty cells, as Excel writes one."""
    texts = []

    def cell(place, value):
        if not isinstance(value, str):
            return f'<c r="{place}" s="0"><v>{value}</v></c>'
        texts.append(f"<si><r><t>{escape(value[:1])}</t></r><r><t>{escape(value[1:])}</t></r></si>")
        return f'<c r="{place}" t="s"><v>{len(texts) - 1}</v></c>'

    def row(line, values):
        cells = (cell(f"{'ABCDEFGHIJ'[i]}{line}", value) for i, value in enumerate(values) if value != "")
        return f'<row r="{line}">{"".join(cells)}</row>'

    parts, tabs, links = {}, "", ""
    for number, rows in enumerate(sheets):
        parts[f"xl/{number}.xml"] = f"<w>{''.join(row(*each) for each in enumerate(rows, 1))}</w>"
        tabs += f'<sheet r:id="r{number}"/>'
        links += f'<Relationship Id="r{number}" Target="{number}.xml"/>'
    parts["xl/workbook.xml"] = f'<w xmlns="main" xmlns:r="r"><sheets>{tabs}</sheets></w>'
    parts["xl/_rels/workbook.xml.rels"] = f"<r>{links}</r>"
    parts["xl/sharedStrings.xml"] = f"<sst>{''.join(texts)}</sst>"
    style = f'<numFmt numFmtId="164" formatCode="{number_format}"/><cellXfs><xf numFmtId="164"/></cellXfs>'
    return packed(parts | {"xl/styles.xml": f"<s>{style}</s>"})


def word_file(text, more=""):
    """A paragraph for each line, and then `more` as markup."""
    lines = "".join(f"<w:p><w:r><w:t>{escape(line)}</w:t></w:r></w:p>" for line in text.splitlines())
    body = f'<w:document xmlns:w="w" xmlns:m="m"><w:body>{lines}{more}</w:body></w:document>'
    return packed({"word/document.xml": body})
