import base64
import io
import re
from pathlib import Path

from fontTools.ttLib import TTFont

from tests.support import run, write


def test_the_page_holds_the_characters_that_it_shows_and_few_more(folder):
    run("build", write("a.yaml", "title: Żółw Ж ∮"), "--format", "html")
    page = Path("build/a.html").read_text(encoding="utf-8")
    rule = r'@font-face { font-family: "([^"]+)"; font-weight: bold; font-style: normal;.*?,(.*?)\)'
    fonts = {
        family: TTFont(io.BytesIO(base64.b64decode(data)))
        for family, data in re.findall(rule, page)
    }
    assert set(map(ord, "ŻółwЖ0123456789")) <= set(fonts["Sheet Sans"].getBestCmap())
    assert ord("∮") in fonts["Sheet Signs"].getBestCmap()
    assert len(fonts["Sheet Sans"].getBestCmap()) < 200
    features = fonts["Sheet Sans"]["GSUB"].table.FeatureList.FeatureRecord
    assert "tnum" in {feature.FeatureTag for feature in features}
