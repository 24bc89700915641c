"""Messages for decision rules, risks and measured parts."""

WORDS = {
    "conformity.title": "合格判定（GB/T 27430）",
    "conformity.rule": "判定规则",
    "conformity.acceptance": "接受区间",
    "conformity.no_zone": "无",
    "conformity.measured": "本次测得值",
    "conformity.accepted": "接受；合格概率为 {probability}",
    "conformity.rejected": "拒收；合格概率为 {probability}",
    "conformity.one_of": "{names} 中使 $u_c$ 最大者",
    "conformity.follows": "随工件变化的量",
    "conformity.student_varies": "$t$ 分布，$ν$ 与各测得值处包含因子所用的相同",
    "conformity.student": "$t$ 分布，$ν = {dof}$，与包含因子所用的相同",
    "conformity.error": "误差分布",
    "conformity.by_trials": "{text}；按蒙特卡洛法为 {figure}",
    "conformity.process": "生产过程",
    "conformity.spread": "{distribution}，均值 {mean}，标准偏差 {sd}",
    "conformity.spread_of_readings": (
        "{distribution}，均值 {mean}，标准偏差 {sd}（由 {n} 个工件的测得值得到）"
    ),
    "conformity.spread_less_scatter": (
        "{distribution}，均值 {mean}，"
        "标准偏差 {sd}（由 {n} 个工件的测得值扣除测量本身的分散性 {scatter} 得到，"
        "扣除的分量：{names}）"
    ),
    "conformity.picture": "$T$ 为容差区间，$A$ 为接受区间，$y ± U$ 为测量结果",
    "conformity.result": "$T$ 为容差区间，$y ± U$ 为测量结果",
    "rule.simple": "简单接受（不设保护带）",
    "rule.guarded_acceptance": "保护接受",
    "rule.guarded_rejection": "保护拒绝",
    "rule.band": "{rule}；保护带 {bands}",
    "rule.needless": "{rule}；无需保护带即可满足",
    "rule.risk": "{rule}，消费者风险不大于 {share}",
    "rule.probability.guarded_acceptance": "{rule}，合格概率不小于 {share} 才接受",
    "rule.probability.guarded_rejection": "{rule}，不合格概率大于 {share} 才拒收",
    "risk.title": "不同保护带下的风险",
    "risk.by_trials": "不同保护带下的风险（蒙特卡洛法）",
    "risk.band": "保护带",
    "risk.consumer": "消费者风险",
    "risk.producer": "生产商风险",
    "risk.consumer.is": "{risk}（不合格却被接受的工件占全部工件的比例）",
    "risk.producer.is": "{risk}（合格却被拒收的工件占全部工件的比例）",
    "risk.global": "保护带为正表示接受限内缩。表中为全局风险：误收和误拒的工件占全部工件的比例。",
    "risk.specific": (
        "保护带为正表示接受限内缩。因未给出工件的分布，表中为最大特定风险："
        "恰在接受限上被接受的工件不合格的概率，及刚超出接受限被拒收的工件合格的概率。"
    ),
    "parts.unit": "数值单位",
    "parts.probability": "合格概率",
    "parts.decision": "判定",
    "parts.accept": "接受",
    "parts.reject": "拒收",
    "parts.counts": "接受 {accepted} 件，拒收 {rejected} 件。",
    "parts.straddling": "* 测得值 ± U 跨越容差限（{n} 件）。",
    "parts.not_a_value": "“{text}”不是测得值；写法如 130.05 mm",
    "parts.no_unit": "数值没有单位；请用 --unit {unit} 指定，或写在表头中、每个数值之后",
    "number.risk": "“{text}”不是大于零且不超过 50 % 的风险；写法如 0.1 %",
    "number.share": "“{text}”不是 1 % 至 100 %（不含）的概率；写法如 95 %",
    "decision.no_band": (
        "带保护的判定规则需要保护带；请加上 guard_band: 2u、max_consumer_risk 或 min_probability"
    ),
    "decision.simple": (
        "simple 规则没有保护带；请写 rule: guarded_acceptance 或 rule: guarded_rejection，或删除 "
        "{key}"
    ),
    "decision.no_process": "消费者风险取决于工件的分布；请给出 process，或改用 min_probability",
    "decision.no_tolerance": "合格判定需要容差；请在评定文件中给出 tolerance",
    "decision.endless": "该保护带随量值增大得过快，任何工件都不会被拒收；请减小保护带",
    "process.hidden": (
        "这些工件的 s = {s} {unit}，不大于测量本身的分散性 {u} {unit}，"
        "无法分离出工件的分散性；请直接给出 mean 和 sd"
    ),
    "process.gamma": "伽马分布的均值须大于零，且为 sd 的 0.01 至 1000000 倍；请改正，或改用 normal",
    "warning.held": (
        "无法确定哪个输入量随测得值变化（{names}），而 u_c 与此有关，故取了最大的 u_c¦；"
        "请给仪器读出的输入量加上 measured: true，按比例一同变化的则都加上"
    ),
    "warning.held_size": (
        "无法确定哪个输入量随标称值变化（{names}），而 u_c 与此有关，故取了最大的 u_c¦；"
        "请给该输入量加上 measured: true，按比例一同变化的则都加上"
    ),
    "warning.unreachable": (
        "测量模型得不出 {value}，故 u_c 仍按评定文件原有的输入量计算¦；请检查该值，"
        "并给仪器读出的输入量加上 measured: true"
    ),
    "warning.past_range": (
        "测得值 {value} 对应的示值超出设备的测量范围 {range}¦；请检查该值，或换用其他设备"
    ),
    "warning.length_of_result": (
        "此最大允许误差是按 L = {held} 计算的，而设备的示值似乎是 {read}¦；"
        "请给该分量加上 parameters: {{L: {read}}}"
    ),
    "warning.share_of_result": (
        "此百分数是按测量结果计算后再乘以 {c} 的；若设备的示值是测量结果的 1/{c} 倍，"
        "则该分量偏小¦：请删除灵敏系数，或写出测量模型；若确实如此，请改写成以 % 表示的 half_width"
    ),
    "warning.negative_zone": (
        "测得值 {value} 小于零，而公差带从零开始，使其显得离极限更远¦；请给出其绝对值，"
        "若该量有正负则把容差写成 ± 的形式"
    ),
    "warning.one_sided": (
        "测得值 {value} 离单侧极限过远，像是偏差值，若如此则 Cp 严重偏大¦；"
        "请给各次读数加上 relative_to，若容差从零开始则写成“公差带 5 µm”的形式"
    ),
    "warning.probability_dof": (
        "有效自由度只有 {dof}，按正态分布算出的概率和风险过于乐观¦；"
        "请改用 coverage: {{p: 95 %}} 以按 t 分布计算，或增加测量次数"
    ),
    "warning.mc_risk": (
        "按蒙特卡洛法，误判风险为 {risk}，大于判定规则允许的 {aim}；判定依据的是 u_c¦，"
        "请提高对风险的要求，或直接给出 guard_band"
    ),
    "conformity.in_tolerance": "合格率 {share}：{spread}",
    "risk.conditional": "条件消费者风险",
    "risk.conditional.is": "{risk}（不合格的工件占被接受工件的比例）",
    "number.in_tolerance": "“{text}”不是从 1 % 到略小于 100 % 的比例；请写成 95 % 的形式",
    "process.no_middle": "此容差只有一个容差限，无法取其中心；请加上 mean",
    "process.no_spread": (
        "以此均值无法得到所给的合格率；均值须在容差限之内，单侧容差的合格率还须大于 50 %"
    ),
}
