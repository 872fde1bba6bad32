"""Formulas as HTML. Plain markup, since it wraps at the edge of a page and needs no mathematical font."""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from html import escape

from checker.results import Term

_GREEK = {
    "alpha": "α",
    "beta": "β",
    "gamma": "γ",
    "delta": "δ",
    "epsilon": "ε",
    "theta": "θ",
    "lambda": "λ",
    "rho": "ρ",
    "sigma": "σ",
    "tau": "τ",
    "phi": "φ",
}
_SMALL_SYMBOLS = frozenset({"fck", "fy", "fc", "fs", "emin", "em", "le", "lo", "hc", "bc", "bb", "bj", "acr"})
_SYMBOL = re.compile(r"[A-Z][a-z]{0,2}\d?|[a-z]\d?")
_NAME = re.compile(r"([A-Za-z]\w*)((?:\[[^\]]*\])*)|[^A-Za-z]+")
_BRACKETED_NEGATIVE = re.compile(r"^\((−[^()]*)\)$")
_PHRASE_WORDS = frozenset({"over", "where", "and", "or", "not", "if", "else", "in"})


@lru_cache(maxsize=4096)
def symbol(text: str) -> str:
    """A name such as `tau_c[x]`, or a phrase of names such as `max(Pu over loads)`."""
    pieces = []
    for match in _NAME.finditer(text):
        name = match[1]
        if name and name not in _PHRASE_WORDS and not text.startswith("(", match.end()):
            pieces.append(_name(name, re.findall(r"[^\[\], ]+", match[2])))
        else:
            pieces.append(escape(match[0].replace("_", " ")))
    return "".join(pieces)


def _name(name: str, members: list[str]) -> str:
    """A symbol takes the rest of its name as a subscript. Any other name is set as words."""
    first, *rest = name.split("_")
    if first == "sum" and rest:
        return "Σ" + _name("_".join(rest), members)
    if letter := _letter(first):
        return _subscripted(letter[0], [letter[1], " ".join(rest), *members])
    if rest and (letter := _letter(rest[-1])):
        return _subscripted(" ".join((first, *rest[:-1], letter[0])), [letter[1], *members])
    return _subscripted(" ".join((first, *rest)), members)


def _letter(word: str) -> tuple[str, str] | None:
    if word in _GREEK:
        return _GREEK[word], ""
    return (word[0], word[1:]) if word in _SMALL_SYMBOLS or _SYMBOL.fullmatch(word) else None


def _subscripted(head: str, subscripts: list[str]) -> str:
    below = escape(",".join(filter(None, subscripts)).replace("_", " "))
    return f"<i>{escape(head)}<sub>{below}</sub></i>" if below else f"<i>{escape(head)}</i>"


@lru_cache(maxsize=8192)
def formula(term: Term) -> str:
    return _laid_out(term, lambda slot: symbol(slot.text))


def substituted(term: Term, values: Sequence[str]) -> str:
    return _laid_out(term, lambda slot: escape(values[slot.index]).replace("(-", "(−"))


def number(text: str) -> str:
    """A step's result, with a true minus sign."""
    return escape("−" + text[1:] if text.startswith("-") else text)


def _laid_out(whole: Term, slot: Callable[[Term], str]) -> str:
    def html(term: Term) -> str:
        parts = term.parts
        match term.kind:
            case "slot":
                return slot(term)
            case "row" if len(parts) == 2 and parts[0].kind == "word" and parts[0].text == "abs":
                return "|" + _BRACKETED_NEGATIVE.sub(r"\1", bare(parts[1])) + "|"
            case "row":
                return "".join(map(html, parts))
            case "group":
                inner = html(parts[0])
                return f'<span class="tall">{inner}</span>' if 'class="over"' in inner else f"({inner})"
            case "fraction":
                return f'<span class="over"><span>{bare(parts[0])}</span><span>{bare(parts[1])}</span></span>'
            case "power":
                return f"{html(parts[0])}<sup>{bare(parts[1])}</sup>"
            case "root":
                return f'√<span class="root">{html(parts[0])}</span>'
            case "operator":
                return ", " if term.text == "," else f" {escape(term.text)} "
        return escape(term.text.replace("_", " "))

    def bare(term: Term) -> str:
        return html(term.parts[0] if term.kind == "group" else term)

    return html(whole)
