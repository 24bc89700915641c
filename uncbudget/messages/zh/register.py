"""Messages for commands that evaluate many budgets at once."""

WORDS = {
    "pause": "，",
    "status.unchecked": "未判定",
    "status.invalid": "文件有误",
    "register.within": "{folder} 中的{file}",
    "register.grade": "过程能力评价",
    "register.status": "结论",
    "register.reason": "{check}：{finding}",
    "register.unchecked": "测量能力指数和目标不确定度均未核查",
    "register.one": "共 {n} 份评定：{counts}。",
    "register.many": "共 {n} 份评定：{counts}。",
    "register.budget": "评定项目",
    "count.pass": "符合 {n} 份",
    "count.warn": "注意 {n} 份",
    "count.fail": "不符合 {n} 份",
    "count.unchecked": "未判定 {n} 份",
    "count.invalid": "文件有误 {n} 份",
    "search.none": "没有找到评定文件；评定文件以 .yaml 或 .yml 结尾，并含有 components 或 model",
    "search.no_match": "没有与此通配符匹配的文件；请检查写法和所在文件夹",
    "output.input": "该文件是输入文件或与输入文件同类，未作改动；请为输出另选文件名",
    "pool.died": "有工作进程意外终止，故不给出结果；请加 --jobs 1 重新运行",
}
