# Guide annex J. For angles only: the annex gives no MPE for the Abbe head.
instrument:
  name: Camshaft tester, optical dividing head
  mpe: 12″
