"""The advice for each kind of component, and the description of its key."""

WORDS = {
    "adjustment.mpe": "最大允许误差不超过 {value}（现为 {now}）",
    "adjustment.half_width": "半宽度不超过 {value}（现为 {now}）",
    "adjustment.expanded": "U 不超过 {value}（现为 {now}）",
    "adjustment.standard": "u 不超过 {value}（现为 {now}）",
    "adjustment.resolution": "分辨力不超过 {value}（现为 {now}）",
    "adjustment.s": "s 不超过 {value}（现为 {now}）",
    "adjustment.averaged": "取 {value} 次的平均值（现为 {now} 次）",
    "adjustment.single": "只测 {value} 次（现为 {now} 次）",
    "adjustment.offset": "对 20 ℃ 的偏离不超过 {value}（现为 {now}）",
    "adjustment.temperature_difference": "温度差不超过 {value}（现为 {now}）",
    "adjustment.room": "室温控制在 {value}（现为 {now}）",
    "schema.readings": "测得值：列表、粘贴的文字或数据文件中的一列。",
    "schema.s": "预先评定的实验标准偏差。与它并列的测得值只用于求平均值。",
    "schema.pooled": "用于合并标准偏差的各组测得值，或各组的 s 和 n。",
    "schema.half_width": "区间半宽度。",
    "schema.component.mpe": "最大允许误差：数值、instrument 或 instrument.名称。",
    "schema.expanded": "证书给出的扩展不确定度，须同时给出 k 或 p。",
    "schema.standard": "标准不确定度。",
    "schema.resolution": "分辨力或分度值。",
    "schema.expansion_difference": "线膨胀系数之差的半宽度。",
    "schema.temperature_difference": "温度差的半宽度，须同时给出 alpha。",
    "schema.parts": "合成为一项的若干子分量。",
    "schema.larger_of": "只取其中最大者的若干分量。",
    "basis.amount": "已知 {named}",
    "basis.half_width": "该项误差在 {bounds} 范围内",
    "basis.mpe": "最大允许误差为 {bounds}",
    "basis.expanded": "给定的扩展不确定度为 {certified}",
    "basis.standard": "标准不确定度给定为 {size}",
    "basis.resolution": "分辨力为 {named}，由此引起的误差不超过其一半",
    "basis.expansion_difference": (
        "线膨胀系数之差不超过 $Δα = {alpha}$，温度 $t$ 对 {reference} 的偏离不超过 {temperature}，"
        "长度 $L = {length}$"
    ),
    "basis.temperature_difference": (
        "温度差不超过 $Δt = {temperature}$，线膨胀系数 $α = {alpha}$，长度 $L = {length}$"
    ),
    "schema.line": "由校准点拟合的直线，给出测得值及其不确定度。",
    "schema.component.budget": "另一评定文件的路径，取其不确定度。",
}
