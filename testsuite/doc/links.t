Every link in the manual leads to a file and a heading, and the README lists every page.
== requires python3
== file links.py
import pathlib, re, sys
top = pathlib.Path(sys.argv[1])
def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", page.read_text(encoding="utf-8"))
    return {re.sub(r"[^\w -]", "", text.lower()).replace(" ", "-") for text in headings}
for page in [top / "README.md", *top.glob("doc/*.md"), *top.glob("samples/**/*.md")]:
    prose = re.sub(r"(?s)```.*?```|`[^`\n]*`", "", page.read_text(encoding="utf-8"))
    for name, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / name if name else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            print(page.name, name, anchor)
for page in top.glob("doc/*.md"):
    if f"(doc/{page.name})" not in (top / "README.md").read_text(encoding="utf-8"):
        print("README.md lacks", page.name)
== run python3 links.py "$TOP"
