"""What the name of a quantity says about it, by the conventions of English and Chinese reports."""

import re

_DIFFERENCE = re.compile(r"[Δδ].*|[dD]_?[tTθϑ].*|.*(?i:diff|delta|rise|差|偏离|变化|温升).*")
_TEMPERATURE = re.compile(r"[tTθϑ](?:_?[0-9a-z]{1,4})?|(?i:temp|theta).*|温度")
_ERROR = re.compile(r"[Δδ△∆].*|[eE](?:_?[0-9xiIr])?|(?i:delta|err|dev|bias).*|.*[误偏]差")
_ABOUT_ZERO = re.compile(
    r"(?i:corr|offset|blank|drift).*|(?:RON|FLT|CYL|STR)[a-z]|.*(?:修正值?|[日年]差|空白|漂移|跳动|[圆面线柱行直轴称]度)"
)
_ERROR_TITLE = re.compile(
    r"[示的量]值?误差|修正值|(?i:error of indication|indication error|correction)"
)
_REPEATABILITY = re.compile("repeat|重复", re.IGNORECASE)
_STANDARD = re.compile("master|reference|drift|stabil|标准[器件环]|量块|稳定|漂移", re.IGNORECASE)
_CALIBRATION = re.compile("calibrat|certific|校准|检定|证书", re.IGNORECASE)
_INDICATOR = re.compile(
    r"call?iper|micrometer|indicator|(?:dial|height|depth|bore) ga(?:u)?ge|thermometer|balance"
    r"|(?:multi|volt|am)meter|卡尺|[千高深]分?度?尺|[百千]分表|指示表|温度计|天平|秤|万用表|电[压流]表",
    re.IGNORECASE,
)


def names_an_indicator(name: str) -> bool:
    """Return True for an instrument that is usually read against a standard, as a caliper is."""
    return bool(_INDICATOR.search(name))


def names_repeatability(name: str) -> bool:
    """Return True for a component name such as "Repeatability", unless it is of a standard."""
    return bool(_REPEATABILITY.search(name)) and not _STANDARD.search(name)


def names_a_standard(name: str) -> bool:
    """Return True for a component name such as "Calibration of the master"."""
    found = _STANDARD.search(name) or _CALIBRATION.search(name)
    return bool(found) and not names_repeatability(name)


def names_a_difference(name: str) -> bool:
    """Return True for a name such as Δt or dT, whose value is not on a temperature scale."""
    return bool(_DIFFERENCE.fullmatch(name))


def names_a_temperature(name: str) -> bool:
    return bool(_TEMPERATURE.fullmatch(name))


def names_an_error(name: str) -> bool:
    """Return True for a name such as e or ΔL, which is used for an error of indication."""
    return bool(_ERROR.fullmatch(name))


def names_a_deviation(name: str) -> bool:
    """Return True for an error, a correction or a form deviation, which may be near zero."""
    return names_an_error(name) or bool(_ABOUT_ZERO.fullmatch(name))


def is_about_an_error(title: str) -> bool:
    """Return True if a title mentions an error of indication or a correction."""
    return bool(_ERROR_TITLE.search(title))
