import html
import re
from io import BytesIO
from zipfile import ZipFile


def post(client, names, key=None, **fields):
    fields["roster"] = BytesIO("\n".join(["ФИО", *names]).encode()), "roster.csv"
    if key:
        fields["key"] = BytesIO(key), "key.xlsx"
    page = client.post("/class-set/my/rod.yaml?lang=en", data={"format": "text", **fields}).text
    archive = ZipFile(BytesIO(client.get(re.search(r"/result/[\w-]+", page)[0]).data))
    return page, archive, dict(re.findall(r"<tr><td>(.*?)</td><td>(.*?)</td>", page))


def test_an_earlier_key_keeps_the_deal_and_a_name_is_confirmed(client):
    _, archive, before = post(client, ["Первый", "Второй"], seed="1")
    key, names = archive.read("key.xlsx"), ["Второй", "Иной"]
    page, _, after = post(client, names, key)
    offer = html.unescape(re.search(r'name="rename" value="(.*?)"', page)[1])
    assert after["Второй"] == before["Второй"] and after["Иной"].startswith("R-")
    assert "data-at-once" not in page and "--rename" not in page
    page, _, after = post(client, names, key, rename=offer)
    assert after == {"Второй": before["Второй"], "Иной": before["Первый"]}
    assert "data-at-once" in page


def test_forms_and_a_cover(client):
    fields = {"forms": "on", "style": "gost", "cover.city": "Nowhere"}
    _, archive, _ = post(client, ["Первый"], **fields)
    assert "forms/Первый.xlsx" in archive.namelist()
    assert b"Nowhere" in archive.read("solutions/Первый.txt")
