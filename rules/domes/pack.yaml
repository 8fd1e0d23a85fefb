format: 1
designation: Безмоментний метод
title: {uk: Сферичні сітчасті куполи, en: Spherical lattice domes}
standing: method
note:
  uk: Метод попереднього розрахунку за розділом 3.4 студентського проєкту, а не норма. Він не враховує крайового ефекту, опорного кільця, однобічного снігу та вузлів.
  en: A preliminary design method from section 3.4 of a student's project, not a norm. It leaves out edge bending, the support ring, one-sided snow and the joints.
contents:
  clauses: ["3.4"]
