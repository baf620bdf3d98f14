"""The look of the HTML. `CLASSES` alone make a usable page, since a question bank keeps no style sheet."""

_ACCENT, _TINT = "#14539a", "#e9f0f8"
_SERIF = "'Libertinus Serif','STIX Two Text',Cambria,'Times New Roman','Liberation Serif',serif"
_MATH = "'Libertinus Math','STIX Two Math','Cambria Math','Latin Modern Math','Noto Sans Math',math"

CLASSES = {
    "problem": "overflow-wrap:anywhere",
    "title": f"font-size:1.5em;line-height:1.2;margin:1.2em 0 .6em;padding-bottom:.25em;"
    f"border-bottom:1px solid {_ACCENT}",
    "division": f"font-size:1.1em;margin:1.6em 0 .7em;padding:.25em .5em;color:{_ACCENT};background:{_TINT}",
    "step": "font-size:1em;margin:1.6em 0 .4em",
    "number": f"color:{_ACCENT};margin-right:.6em",
    "aside": "font-style:italic;font-size:.9em;opacity:.75",
    "good": "color:#1d6b45",
    "warning": "color:#b3261e",
    "figure": "margin:.6em 0;text-align:center",
    "work": "margin:.7em 0",
    "row": "display:flex;flex-wrap:wrap;align-items:baseline",
    "led": "margin-top:.35em",
    "lead": "flex:0 1 auto;box-sizing:border-box;padding-right:.6em",
    "line": "flex:1 1 20em;min-width:0;display:flex;flex-wrap:wrap;align-items:baseline;gap:0 1em",
    "terms": "padding:.2em 0 .2em 1.2em;text-indent:-1.2em",
    "side": "margin-left:auto;padding:.2em 0;text-align:right",
    "answer": f"display:inline-block;padding:0 .35em;border-radius:3px;background:{_TINT};color:#1c1c1c",
    "mark": f"color:{_ACCENT};font-style:italic;white-space:nowrap",
    "verdict": "white-space:nowrap",
    "scroll": "overflow-x:auto;margin:1.1em 0",
    "table": "margin:0 auto;border-collapse:collapse;border:solid;border-width:2px 0;overflow-wrap:normal",
    "head": "border-bottom:1px solid",
    "l": "padding:.2em .7em;text-align:left",
    "r": "padding:.2em .7em;text-align:right",
}  # fmt: skip

_PAGE = f"""
body{{max-width:50em;margin:0 auto;padding:.5em 1em 4em;font:1.125rem/1.45 {_SERIF};
color:#1c1c1c;background:#fff}}
math{{font-family:{_MATH}}}
p{{margin:.55em 0}}
header{{margin:1.5em 0;border-bottom:3px solid {_ACCENT};overflow-wrap:anywhere}}
header h1{{margin:0 0 .2em;font-size:1.9em;line-height:1.2}}
article+article{{margin-top:3em}}
.narrow{{display:none}}
.beside .line{{flex-basis:10em}}
.controls{{display:flex;flex-wrap:wrap;gap:.6em;justify-content:center;margin:1.2em 0}}
button{{font:.85em system-ui,sans-serif;min-height:2.75em;padding:0 1.1em;border:1px solid {_ACCENT};
border-radius:5px;color:{_ACCENT};background:#fff;cursor:pointer}}
button.next{{color:#fff;background:{_ACCENT}}}
section:focus{{outline:none}}
@media screen{{.waiting{{display:none}}}}
@media screen and (max-width:46em){{
body{{font-size:min(1rem,4.27vw);padding:.5em .8em 3em}}
.wide{{display:none}}.narrow{{display:inline}}
.line,.beside .line{{flex-basis:80%;margin-left:.8em}}
.cards,.cards tbody{{display:block}}.cards thead{{display:none}}
.cards tr{{display:grid;grid-template-columns:repeat(auto-fill,minmax(8.5em,1fr));padding:.3em 0}}
.cards.long tr{{display:block}}
.cards tr+tr{{border-top:1px solid #bbb}}
.cards td{{display:block;text-align:left;padding:.1em .2em;overflow-wrap:anywhere}}
.cards td:empty{{display:none}}
.cards td::before{{content:attr(data-label);margin-right:.5em;font-size:.85em;font-weight:bold;color:#555}}
}}
.beside{{display:flex;flex-direction:column}}.before{{order:-1}}
@media print,(min-width:57em){{
.beside{{display:flow-root}}
.afloat{{float:right;min-width:28%;margin-left:1em}}
.afloat>.figure{{margin:0}}
.beside .figure:not(.afloat>*){{clear:both}}
}}
@media print{{
body{{max-width:none;padding:0;font-size:9.5pt;print-color-adjust:exact;-webkit-print-color-adjust:exact}}
.controls{{display:none}}
h1,h2,h3,h4{{break-after:avoid}}
.step,.division{{margin:.7em 0 .2em}}p,.work{{margin:.25em 0}}body{{line-height:1.25}}
.row,.figure,tr,.scroll{{break-inside:avoid}}
section>p:last-child:not(:first-child){{break-before:avoid}}
.fresh{{break-before:page;margin-top:0}}
}}
"""


def style_sheet(paper: str) -> str:
    classes = "".join(f".{name}{{{rules}}}\n" for name, rules in CLASSES.items())
    number = f"@bottom-right{{content:counter(page);font:8.5pt {_SERIF};color:#555}}"
    return f"{classes}{_PAGE}@page{{size:{paper};margin:15mm;{number}}}\n"
