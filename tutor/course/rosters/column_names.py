"""What the columns of a class list are called, as `heading_key` spells them. The likeliest come first."""

from __future__ import annotations

from collections.abc import Sequence

_IDS = """id studentid idnumber studentnumber studentidnumber studentno sisuserid sisid userid orgdefinedid
    sid uid netid matriculationnumber matrikelnummer idnummer numerodidentification numerodeid matricula
    rollnumber rollno sisloginid loginid login username emailaddress email emailadresse adressedecourriel
    direcciondecorreo identifier"""
_NAMES = "name fullname studentname student displayname sortablename nom nombre"
_FIRST_NAMES = "firstname givenname forename first vorname prenom nombre"
_LAST_NAMES = "lastname surname familyname last nachname nomdefamille nom apellidos apellido name"

IDS, NAMES, FIRST_NAMES, LAST_NAMES = (each.split() for each in (_IDS, _NAMES, _FIRST_NAMES, _LAST_NAMES))
KNOWN = frozenset((*IDS, *NAMES, *FIRST_NAMES, *LAST_NAMES))


def name_columns(keys: Sequence[str]) -> list[int]:
    first, last, whole = (
        next((keys.index(key) for key in headings if key in keys), None)
        for headings in (FIRST_NAMES, LAST_NAMES, NAMES)
    )
    if first is not None and last is not None and keys[last] != "name":
        return [first, last]
    if first is not None and whole is not None and keys[first] == "vorname":  # there, "Name" is the surname
        return [first, whole]
    return [column for column in (whole, first, last) if column is not None][:1]


def is_from_canvas(keys: Sequence[str]) -> bool:
    return "sisloginid" in keys or "sisuserid" in keys or ("section" in keys and "id" in keys[1:3])
