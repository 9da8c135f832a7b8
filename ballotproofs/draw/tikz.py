"""Writing a picture as TikZ. The result needs only \\usepackage{tikz}."""

from ballotproofs.draw.geometry import COLOURS, Disc, Label, Picture, Point, Style

_ESCAPES = str.maketrans(
    {c: "\\" + c for c in "#$%&_{}"}
    | {"\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}", "\n": " ", "\r": " "}
    | {"<": "$<$", ">": "$>$", "|": "$|$", "≤": r"$\le$", "∗": r"$\ast$", "−": "$-$"}
)


def _colour(name: str) -> str:
    if name not in COLOURS:
        return "black"
    red, green, blue = bytes.fromhex(COLOURS[name])
    return f"{{rgb,255:red,{red};green,{green};blue,{blue}}}"


def _options(style: Style) -> str:
    options = [f"draw={_colour(style.stroke)}", f"line width={style.width * 0.5:g}pt"] if style.stroke else []
    if style.fill:
        options.append(f"fill={_colour(style.fill)}")
    if style.opacity < 1:
        options.append(f"{'fill' if style.fill else 'draw'} opacity={style.opacity:g}")
    return ", ".join(options + ["dashed"] * style.dashed)


def _point(point: Point) -> str:
    return f"({round(point[0], 2):g},{round(point[1], 2):g})"


def write_tikz(picture: Picture) -> str:
    """One tikzpicture environment."""
    unit = f"{picture.unit * 0.6:g}pt"
    lines = [
        f"% {' '.join(picture.title.split())}",
        rf"\begin{{tikzpicture}}[x={unit}, y={unit}, line join=round]",
    ]
    for shape in picture.flat():
        if isinstance(shape, Label):
            font = r"\scriptsize" if shape.size > 11 else r"\tiny"
            lines.append(rf"  \node[font={font}] at {_point(shape.at)} {{{shape.text.translate(_ESCAPES)}}};")
        elif isinstance(shape, Disc):
            lines.append(
                rf"  \path[{_options(shape.style)}] {_point(shape.centre)} circle ({shape.radius:g});"
            )
        else:
            points = [*map(_point, shape.points), *(["cycle"] if shape.style.fill else [])]
            lines.append(rf"  \path[{_options(shape.style)}] {' -- '.join(points)};")
    return "\n".join([*lines, r"\end{tikzpicture}"])
