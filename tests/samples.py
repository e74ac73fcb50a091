"""Plain sentences with one sensible reading, for the tests of files and formats."""

LEAVES, LEAVES_READ = "ياپراقلر باخچه\u200cلردن دوشمش.", "Yapraklar bahçelerden düşmüş."
BIRDS, BIRDS_READ = "قوشلر گلديلر.", "Kuşlar geldiler."
CHILDREN, CHILDREN_READ = "چوجقلر مكتبه كيتديلر.", "Çocuklar mektebe gittiler."
TEXT = f"{LEAVES}\n{BIRDS}\n{CHILDREN}\n"
TEXT_READ = f"{LEAVES_READ}\n{BIRDS_READ}\n{CHILDREN_READ}\n"
#: Przhevalsky, who is in no dictionary.
UNKNOWN = "پرژوالسكى"


def saved(path, content):
    """Write text as UTF-8, or bytes as they are, and give the path back."""
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path
