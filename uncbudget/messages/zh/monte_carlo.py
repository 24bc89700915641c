"""Messages for the Monte Carlo method."""

WORDS = {
    "mc.title": "蒙特卡洛法（JJF 1059.2）",
    "mc.name": "蒙特卡洛法（MCM）",
    "mc.fixed": "试验次数 {trials}，随机数种子 {seed}",
    "mc.adaptive": "自适应试验 {trials} 次后结果已稳定，随机数种子 {seed}",
    "mc.value": "估计值",
    "mc.u": "标准不确定度",
    "mc.interval": "{p} 包含区间",
    "mc.half_width": "{p} 的扩展不确定度",
    "mc.shortest": "最短包含区间",
    "mc.expanded": "扩展不确定度",
    "mc.within_u_c": "$±u_c$ 的包含概率",
    "mc.within_U": "$±{k}u_c$ 的包含概率",
    "mc.histogram": "试验值相对于估计值的分布，及两种方法的包含区间",
    "mc.verdict.valid": (
        "GUM 法通过验证：区间端点与蒙特卡洛法相差 {d}，不大于数值容差 $δ = {delta}$。"
    ),
    "mc.verdict.wide": "GUM 法未通过验证：区间偏宽，端点最多相差 {d}，大于数值容差 $δ = {delta}$。",
    "mc.verdict.narrow": (
        "GUM 法未通过验证：区间偏窄，端点最多相差 {d}，大于数值容差 $δ = {delta}$。"
    ),
    "mc.verdict.shifted": (
        "GUM 法未通过验证：区间偏向一侧，端点最多相差 {d}，大于数值容差 $δ = {delta}$。"
    ),
    "mc.verdict.undefined": "GUM 法未通过验证：部分试验值超出了测量模型的定义域。",
    "mc.report.gum": "应报告 GUM 法的结果：{result}。该区间包含 {covered} 的试验值。",
    "mc.report.gum_with_p": (
        "应报告 GUM 法的区间：{U}，$p = {p}$。评定文件给出的 {own} 只包含 {covered} 的试验值。"
    ),
    "mc.report.monte_carlo": (
        "应报告蒙特卡洛法的结果：{result}，$p = {p}$。GUM 法的 {own} 包含 {covered} 的试验值。"
    ),
    "mc.report.neither": "在输入量不超出模型定义域之前，两种结果都不宜报告。",
    "mc.as_drawn": (
        "此处 GUM 法的区间取 $ν = {dof}$：与试验的假设相同，只有服从 $t$ 分布的分量才计自由度。"
    ),
    "mc.no_u": (
        "蒙特卡洛法不给出 $u$：{symbol} 服从 $ν = {dof}$ 的 $t$ 分布，而自由度大于 2 时方差才存在。"
        "包含区间仍然有效。"
    ),
    "mc.validity": "验证",
    "mc.valid": "通过",
    "mc.not_valid": "未通过",
    "mc.too_few": "有效试验只有 {n} 次，对该包含概率而言太少；至少需要 {least} 次",
    "mc.too_fine": (
        "u_c 相对于量值过小，超出蒙特卡洛法 16 位有效数字的能力；请把模型改写为对标称值的偏差"
    ),
    "mc.verdict.close": (
        "尚不能判定 GUM 法是否通过验证：端点最多相差 {d}，与数值容差 $δ = {delta}$ "
        "之差在抽样误差之内；可增加试验次数。"
    ),
    "mc.erratic": (
        "蒙特卡洛法不给出估计值和 $u$：个别试验值对其影响过大（如模型的分母接近零）。"
        "包含区间仍然有效。"
    ),
    "warning.mc_domain": (
        "{trials} 次试验中有 {n} 次（{share} %）超出模型的定义域，蒙特卡洛法的结果只来自其余试验¦；"
        "请检查输入量的分布"
    ),
    "warning.mc_limit": "蒙特卡洛法已达 {trials} 次的上限，结果仍未稳定；其末位数字不可靠",
    "warning.mc_correlation": (
        "“{first}”与“{second}”的分布无法达到 r = {r}；蒙特卡洛法采用了最接近的 {reached}"
    ),
    "warning.mc_cp": (
        "按蒙特卡洛法的 u，Cp 为 {cp}，未大于 {least}；“符合”的结论依赖于 GUM 法的 u_c"
    ),
    "warning.mc_cp_interval": "按蒙特卡洛法的区间宽度，Cp 为 {cp}，未大于 {least}¦；请增加测量次数",
    "warning.mc_target": (
        "按蒙特卡洛法，U 为 {U}，大于目标值 {limit}；“符合”的结论依赖于 GUM 法的 U"
    ),
    "warning.mc_tur": "按蒙特卡洛法，TUR 为 {tur}，小于 {least}；“符合”的结论依赖于 GUM 法的 U",
    "mc.gives_k": (
        "蒙特卡洛法试验 {trials} 次（JCGM 101，随机数种子 {seed}），$p = {p}$ "
        "的概率对称包含区间的半宽度为 {U}，得 $k = {U} / {u_c} = {k}$"
    ),
    "mc.gives_each_k": "各点的 $U$ 为蒙特卡洛法给出的概率对称包含区间的半宽度，$k = U/u_c$。",
    "mc.each_is_own": "本评定的 $U$ 即取自上述试验，可直接报告。",
    "mc.report.own": "本评定的 $U$ 即取自上述试验，请报告：{result}。",
    "mc.distribution": "取蒙特卡洛法得到的分布",
    "mc.skewed": (
        "“{name}”服从非对称分布且与其他量相关，蒙特卡洛法无法抽样；请把共同的影响因素单独写成输入量"
    ),
    "coverage.no_u_c": "试验结果有分散性而 u_c 为零，无法求得 k = U/u_c；请加上 order: 2",
    "warning.mc_shifted": (
        "蒙特卡洛法的包含区间相对于测得值为 {low} 至 {high}，“测得值 ± U”并不是该区间¦；请报告 "
        "--mc 给出的区间"
    ),
    "mc.report.shifted": "该区间不以测得值为中心，请报告其两端：{result}，$p = {p}$。",
}
