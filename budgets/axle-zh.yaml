# 《指南》附录 A。以标准车轴对零后直接测量，计入两项温度影响。
# `stated` 记录原文给出的数值，不参与评定。
language: zh
title: 车轴轴颈直径
measurand: D
tolerance: Φ130 +0.059/+0.037 mm     # 照图样填写；L 取其公称尺寸
instrument:
  name: 车轴测量系统
  mpe: ±5 µm
environment:
  temperature: (20±5) ℃
components:
  - name: 测量重复性                 # 这组读数的平均值即为测得值
    readings: [130.051, 130.050, 130.051, 130.050, 130.050,
               130.050, 130.050, 130.050, 130.051, 130.051]
    unit: mm
    stated: 0.52 µm
  - name: 车轴测量系统示值误差
    mpe: instrument
    stated: 2.89 µm
  - name: 标准车轴                   # 取自校准证书
    expanded: 1.8 µm
    k: 2
    stated: 0.90 µm
  - name: 测量系统与车轴的线膨胀系数差
    expansion_difference: 1e-6 /K    # 按室温偏离 20 ℃ 最多 5 K 计算
    stated: 0.27 µm
  - name: 测量系统与车轴的温度差     # 指等温后两者的温差
    temperature_difference: 0.2 K
    alpha: 11.5e-6 /K
    note: 等温之后仍会残留少量温差。
    stated: 0.18 µm
rounding: {digits: 2, mode: up}
layout: sources
stated: {u_c: 3.09 µm, U: 6.2 µm}
overview:
  basis: 车轴检测作业指导书。
  method: 以标准车轴对零后直接测量。
  object: 车轴轴颈的直径。
  requirement: 轴颈规定的极限尺寸。
  procedure: 零位由经校准的标准车轴给出，日常检测以轴颈上的单次读数为结果。重复性由连续 10 次读数求得。
  use: 适用于在所列环境下用本系统测量同规格轴颈。车轴与系统的温差不得超过 0.2 K。
