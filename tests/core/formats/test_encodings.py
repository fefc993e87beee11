"""Files that are not UTF-8."""

import pytest

from arcsieve.core.formats import read_graph
from tests.core.formats.reading import labels, refusal

NAMES = [
    ("cp1251", "Москва Казань Пермь"),
    ("koi8-r", "Москва Казань Пермь"),
    ("cp866", "Москва Казань Пермь"),
    ("cp1253", "Αθήνα Πάτρα Βόλος"),
    ("gbk", "北京 上海 广州"),
    ("shift-jis", "東京 大阪 ソウル"),
    ("big5", "台北 高雄 花蓮"),
    ("euc-kr", "서울 부산 대구"),
    ("cp1250", "Łódź Kraków Gdańsk"),
    ("cp1252", "café b c"),
    ("cp1252", "é b c"),
    ("cp1252", "Århus Tromsø Þórshöfn Jyväskylä Coruña Forlì m² l’Île Conceição"),
]


def path(names):
    return "digraph { " + " -> ".join(f'"{name}"' for name in names.split()) + " }"


@pytest.mark.parametrize(("encoding", "names"), NAMES)
def test_a_code_page_is_guessed_with_a_note_or_chosen_without_one(encoding, names):
    data = path(names).encode(encoding)
    guessed, chosen = read_graph(data), read_graph(data, encoding=encoding)
    assert labels(guessed) == labels(chosen) == names.split()
    [note] = guessed.notes
    assert note.code == "encoding_guessed" and names.split()[0] in note.text and not chosen.notes


def test_a_chosen_encoding_outranks_a_guess_but_not_a_byte_order_mark():
    assert labels(read_graph(b"\xe9 -> b", encoding="windows-1251")) == ["й", "b"]
    assert labels(read_graph("é -> b".encode("utf-8-sig"), encoding="gbk")) == ["é", "b"]


def test_japanese_mail_encoding_is_not_taken_for_ascii():
    assert labels(read_graph(path("東京 大阪").encode("iso2022-jp"))) == ["東京", "大阪"]


@pytest.mark.parametrize(
    ("encoding", "cause"),
    [("utf-8", "Line 2"), ("klingon", "no encoding"), ("punycode", "no encoding")],
)
def test_an_encoding_that_does_not_fit_is_refused(encoding, cause):
    assert cause in refusal(b"a -> b\nb -> \xe9", encoding=encoding)
