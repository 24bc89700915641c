"""Other names that people write for the keys and words of the file format."""

# These are suggested in an error message, because they are not close to the key in spelling.
KEY_SYNONYMS = {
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
# These are accepted.
WORD_SYNONYMS = {
    "rectangular": ("uniform", "rectangle", "均匀", "矩形"),
    "triangular": ("triangle", "三角", "三角形"),
    "arcsine": ("u-shaped", "u-shape", "arcsin", "反正弦", "u形"),
    "two_point": ("两点",),
    "trapezoidal": ("trapezoid", "梯形"),
    "curvilinear_trapezoid": ("curvilinear", "curvilinear_trapezoidal", "ctrap", "曲线梯形"),
    "exponential": ("指数",),
    "lognormal": ("对数正态",),
    "monte_carlo": ("mc", "mcm", "蒙特卡洛", "蒙特卡洛法", "蒙特卡罗", "蒙特卡罗法"),
    "normal": ("gaussian", "gauss", "正态", "高斯"),
    "t": ("student",),
    "bessel": ("贝塞尔", "贝塞尔法", "贝塞尔公式"),
    "range": ("极差", "极差法"),
    "value": ("measured_value", "测得值", "实测值"),
    "deviation": ("偏差",),
    "error": ("indication_error", "示值误差"),
    "gamma": ("伽马", "伽玛"),
}
