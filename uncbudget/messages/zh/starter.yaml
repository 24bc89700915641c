# 测量不确定度评定文件。以下数值均为示例，请换成实际数据。
# 缩进请用空格。以 # 开头的行是注释，删去 # 及其后的一个空格即可启用。
# µm 可写成 um，± 可写成 +/-，℃ 可写成 degC。
language: zh
title: 示例（请替换）
measurand: D                        # 被测量的符号

tolerance: 25 +0.02/-0.01 mm        # 容差：照图纸填写，先写上偏差
# 其他写法：25 ± 0.01 mm、24.99~25.02 mm、≤ 25.02 mm、公差带 5 µm（形位公差）

instrument:                         # 测量设备
  name: 千分尺
  mpe: ±4 µm                        # 最大允许误差，也可写成 ±(2 + L/300) µm
  range: (0~50) mm                  # 测量范围
  resolution: 1 µm                  # 分辨力
  # due: 2030-12-31                 # 校准有效期

environment:                        # 环境条件
  temperature: (20±2) ℃

components:                         # 不确定度分量，每个来源写一项
  - name: 测量重复性                # 对同一工件重复测量 10 次左右
    readings: [25.004, 25.006, 25.005, 25.003, 25.005,
               25.004, 25.006, 25.005, 25.004, 25.005]
    # 也可把列表换成数据文件：{file: 数据.xlsx, column: 直径}
    unit: mm
    averaged: 1                     # 日常测量取几次的平均值

  - name: 示值误差
    mpe: instrument                 # 取上面的最大允许误差

  - name: 校对量杆
    expanded: 0.8 µm                # 校准证书上的 U 和 k
    k: 2

  - name: 线膨胀系数差
    expansion_difference: 2e-6 /K   # 工件与量具线膨胀系数之差的界限

  - name: 温度差
    temperature_difference: 0.5 K   # 工件与量具的温度差
    alpha: 11.5e-6 /K               # 钢的线膨胀系数

  # - name: 其他已知界限的影响
  #   half_width: 0.5 µm            # 半宽度
  #   distribution: 均匀            # 或三角、反正弦

# requirements:                     # 计量要求
#   min_cp: 1.33                    # 测量能力指数的下限，默认为 1
#   target: 6 µm                    # 目标不确定度
