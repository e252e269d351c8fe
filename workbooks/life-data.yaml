id: life-data
title: {en: Your own life data, uk: Власні дані про відмови, ru: Свои данные об отказах}
description:
  en: From any sample of lives to its law, prognosis and redundancy, by one of four methods.
  uk: Від будь-якої вибірки напрацювань до закону, прогнозу й резервування одним із чотирьох методів.
  ru: От любой выборки наработок к закону, прогнозу и резервированию одним из четырёх методов.
steps:
  - {id: data, kind: data}
  - {id: series, kind: series}
  - {id: histogram, kind: histogram}
  - {id: law, kind: law}
  - {id: parameters, kind: parameters}
  - {id: prognosis, kind: prognosis}
  - {id: redundancy, kind: redundancy}
