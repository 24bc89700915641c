"""A document with every kind of block, in the manner of an annex of a guide."""

from uncbudget.document.blocks import (
    Cell,
    Column,
    Diagnostic,
    DisplayedFormula,
    Document,
    Heading,
    Legend,
    Scale,
    Span,
    Table,
    facts,
    paragraph,
)
from uncbudget.document.maths.symbols import symbol
from uncbudget.document.maths.templates import formula
from uncbudget.document.maths.tree import (
    PLUS,
    Brackets,
    Deviations,
    Function,
    Numeral,
    Power,
    Root,
    WithUnit,
    equation,
    join,
    joined,
)


def of(digits, unit="µm", power=0):
    return WithUnit(Numeral(digits, power), unit)


def root_of_squares(terms):
    return Root(Brackets(join(PLUS, (Power(term, 2) for term in terms))))


ROOT_3 = Root(Numeral("3"))
SIZE = WithUnit(Deviations(joined("Φ", Numeral("130")), Numeral("+0.059"), Numeral("-0.037")), "mm")
FORMULAS = [
    formula("u_b = a/k = {a}/√3 = {u}", a=of("5"), u=of("2.887")),
    equation(
        formula("u_c = √(u1² + u2² + u3²)"),
        WithUnit(root_of_squares(map(Numeral, ["0.5164", "2.887", "0.9"])), "µm"),
        of("3.084"),
    ),
    formula(
        "Cp = (T_U - T_L)/(6u_c) = ({a} - {b})/(6 × {u}) = 1.19",
        a=of("130.059", "mm"),
        b=of("130.037", "mm"),
        u=of("3.084"),
    ),
    formula("s = √(Σvᵢ²/(n - 1))"),
    formula("c = ∂δ/∂L_S = {c}", c=Numeral("-1")),
    formula(
        "a = L·|t - {t}|·Δα = {L} × {d} × {alpha}",
        t=of("20", "℃"),
        L=of("130", "mm"),
        d=of("5", "K"),
        alpha=of("1", "/K", -6),
    ),
    formula("y = (a/b)² + |a/b|·{f}", f=Function("max", (symbol("phi"), of("9.8", "m·s⁻²")))),
]


def _summary(say, *, is_wide):
    extra = [
        Column("", words=say("Type", "类型")),
        Column("", words=say("Distribution", "概率分布")),
        Column(joined(symbol("a"), "/µm"), "number", say("Half-width", "区间半宽度")),
        Column(symbol("k"), "number", say("Divisor", "包含因子")),
        Column(symbol("ν"), "number", say("Degrees of freedom", "自由度")),
    ]
    columns = [
        Column(formula("u(xᵢ)"), words=say("Standard uncertainty component", "标准不确定度分量")),
        Column("", "prose", say("Source of uncertainty", "不确定度来源")),
        *extra * is_wide,
        Column(
            joined(formula("u(xᵢ)"), "/µm"), "number", say("Standard uncertainty", "标准不确定度值")
        ),
        Column(formula("cᵢ = ∂f/∂xᵢ"), "number"),
        Column(joined(formula("|cᵢ|×u(xᵢ)"), "/µm"), "number"),
        Column(say("Share", "占比"), "number"),
    ]
    source = say(
        "Difference between the expansion coefficients of the system and the axle",
        "车轴测量系统与被检车轴线膨胀系数差",
    )
    texts = [
        symbol("u(L_S)"),
        source,
        *["B", say("rectangular", "均匀分布"), Numeral("0.650"), ROOT_3, "∞"] * is_wide,
        Numeral("0.265"),
        of("-1495", "µm/K"),
        Numeral("2.65", -7),
        of("87.6", "%"),
    ]
    caption = say("Table 1  Components", "表 1  标准不确定度汇总表")
    return Table(columns, [[Cell(text) for text in texts]] * 2, caption=caption)


def _readings(say, count):
    columns = [Column(say("No.", "序号")), *(Column(str(n + 1), "number") for n in range(count))]
    row = [Cell(joined(symbol("xᵢ"), "/mm")), *[Cell(Numeral("130.0512"))] * count]
    return Table(columns, [row], caption=say("Table 2  Readings", "表 2  测量结果"))


def sample(language):
    def say(english, chinese):
        return chinese if language == "zh" else english

    words = say(
        "The error of the system is taken from its manual. ", "认为其服从“均匀分布”——见手册。"
    )
    spans = [Span(symbol("T"), 0, 5), Span(formula("y ± U"), 0, 2)]
    blocks = [
        Heading(say("Axle diameter", "车轴外径测量结果的不确定度评定"), 0),
        *(
            Heading(joined(say("On ", "分量 "), symbol("u_c")), n, "1" + ".1" * (n - 1))
            for n in (1, 5)
        ),
        paragraph(joined(words, SIZE, ", ", formula("k = √3"), ", ", of("11.5", "/K", -6))),
        *(DisplayedFormula(each, f"A.{n}") for n, each in enumerate(FORMULAS, 1)),
        paragraph(say("where", "式中：")),
        Legend([(symbol("L"), words), (symbol("Δα_S"), words * 4)]),
        DisplayedFormula(FORMULAS[0]),
        _summary(say, is_wide=False),
        _summary(say, is_wide=True),
        _readings(say, 5),
        _readings(say, 10),
        Table([Column(say("Item", "项目"), "prose")] * 3, [[Cell(words * n) for n in (1, 4, 2)]]),
        Scale(say("Figure 1  Zone", "图 1  公差带"), of("1", "m", -6), 0, 6, ("", ""), spans),
        Diagnostic("a.yaml:1", Cell("warning", "warn"), words, 1, "", range(0)),
        facts({say("Size", "尺寸"): SIZE, say("Room", "环境"): of("20", "℃")}),
        Table([Column("File", "code"), Column("By")], [[Cell("a"), Cell("", "", 1)]], is_form=True),
    ]
    return Document("Axle", "No. 1", language, blocks)
