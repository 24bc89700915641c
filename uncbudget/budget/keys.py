"""The keys and words of the budget format. The reader and the schema work from these."""

BUDGET = (
    *("format", "language", "title", "measurand", "tolerance", "value", "unit", "parameters"),
    *("instrument", "environment", "model", "inputs", "components", "correlations", "estimate"),
    *("coverage", "rounding", "requirements", "decision", "process", "stated", "overview"),
)
INSTRUMENT = ("name", "mpe", "range", "resolution", "id", "certificate", "due")
INSTRUMENT_FILE = ("format", "instrument")
ENVIRONMENT = ("temperature", "humidity")
INPUT = ("name", "value", "components", "measured", "stated")
CORRELATION = ("between", "r")
COVERAGE = ("k", "p")
ROUNDING = ("digits", "mode")
REQUIREMENTS = ("min_cp", "mpe_ratio", "target", *ENVIRONMENT)
DECISION = ("rule", "guard_band", "max_consumer_risk", "min_probability")
PROCESS = ("mean", "sd", "distribution", "readings", "unit", "relative_to", "exclude")
STATED = ("u_c", "U")
OVERVIEW = ("method", "object", "procedure", "use")

CALIBRATION_FILE = ("format", "language", "certificate", "points")
CERTIFICATE = (
    *("title", "number", "laboratory", "place", "customer", "item", "received", "date"),
    *("sampling", "specification", "standards", "traceability", "environment", "conditions"),
    *("deviations", "signatory", "recalibration"),
)
PARTY = ("name", "address")
ITEM = ("name", "id", "type", "maker")
SPECIFICATION = ("name", "code")
STANDARD = ("name", "id", "certificate", "due", "accuracy")
SIGNATORY = ("position", "name")
POINT = (
    *("name", "nominal", "readings", "unit", "relative_to", "exclude", "mpe", "limits"),
    *("result", "repeatability", "own_repeatability", "budget", "parameters"),
)
RESULTS = ("value", "deviation", "error")

STUDY = ("s", "n")
PRIOR = (*STUDY, "readings")
DATA_FILE = ("file", "column", "sheet", "rows")
PATHS = ("instrument", "file", "budget")
FREE_TEXT = (
    *("title", "measurand", "symbol", "name", "note", "negligible", "id", "certificate", *OVERVIEW),
    *("file", "column", "sheet", "budget", "number", "place", "sampling", "traceability"),
    *("deviations", "address", "type", "maker", "code", "accuracy", "position"),
)

ANY_COMPONENT = (
    *("name", "symbol", "note", "unit", "dof", "reliability", "sensitivity", "parameters"),
    *("stated", "negligible"),
)
_SHAPE = ("distribution", "beta", "k", "p", "divisor")
_SCATTER = ("averaged", "distribution")

# Each kind key, and the further keys that go with it.
KINDS = {
    "readings": (*_SCATTER, "method", "relative_to", "exclude", "prior", "gives_value", "s", "n"),
    "s": (*_SCATTER, "n", "prior"),
    "pooled": _SCATTER,
    "half_width": _SHAPE,
    "mpe": _SHAPE,
    "expanded": _SHAPE,
    "standard": ("distribution", "beta", "k", "divisor"),
    "resolution": ("distribution", "k", "divisor"),
    "expansion_difference": ("offset", *_SHAPE),
    "temperature_difference": ("alpha", *_SHAPE),
    "parts": (),
    "larger_of": (),
}
COMPONENT = tuple(
    dict.fromkeys([*ANY_COMPONENT, *KINDS, *(key for keys in KINDS.values() for key in keys)])
)

# What people write for a key, where no likeness of spelling would suggest it.
MEANT = {
    "expanded": ("U", "扩展不确定度"),
    "standard": ("u", "标准不确定度"),
    "readings": ("data", "values", "测得值", "测量值", "读数", "数据"),
    "mpe": ("最大允许误差", "示值误差"),
    "half_width": ("a", "半宽", "半宽度"),
    "resolution": ("分辨力", "分度值"),
    "tolerance": ("公差", "容差"),
    "name": ("名称",),
    "unit": ("单位",),
    "distribution": ("分布",),
    "divisor": ("除数",),
}
RULES = ("simple", "guarded_acceptance", "guarded_rejection")
BAND_SYMBOLS = ("u", "u_c", "uc", "U")
PROCESS_DISTRIBUTIONS = ("normal", "gamma", "rectangular")
ESTIMATES = ("at_means", "per_set")
METHODS = ("bessel", "range")
ROUNDING_MODES = ("nearest", "up")
DISTRIBUTIONS = ("rectangular", "triangular", "arcsine", "two_point", "trapezoidal", "normal")
SAMPLED_DISTRIBUTIONS = ("t", "normal")
OTHER_NAMES = {
    "rectangular": ("uniform", "rectangle", "均匀", "矩形"),
    "triangular": ("triangle", "三角", "三角形"),
    "arcsine": ("u-shaped", "u-shape", "arcsin", "反正弦", "u形"),
    "two_point": ("两点",),
    "trapezoidal": ("trapezoid", "梯形"),
    "normal": ("gaussian", "gauss", "正态", "高斯"),
    "t": ("student",),
    "bessel": ("贝塞尔", "贝塞尔法", "贝塞尔公式"),
    "range": ("极差", "极差法"),
    "value": ("measured_value", "测得值", "实测值"),
    "deviation": ("偏差",),
    "error": ("indication_error", "示值误差"),
    "gamma": ("伽马", "伽玛"),
}
