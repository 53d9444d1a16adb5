scope: common
needs:
  usual_kind:
    title: {en: Kind of member unless the case says otherwise, nl: Soort constructiedeel tenzij anders opgegeven}
    clause: {en: Kind of member, nl: Soort constructiedeel}
    type: word
    mechanics: true
    default: '"floor"'
inputs:
  member_kind:
    title: {en: Kind of member, nl: Soort constructiedeel}
    help:
      en: Some annexes set their deflection limits by it. A kind that an annex does not name counts as floor
      nl: Sommige bijlagen laten de doorbuigingseisen ervan afhangen. Een soort die een bijlage niet noemt, telt als floor
    type: choice
    choices: [floor, roof, rafter, lintel, farm, minor]
    aliases: {vloer: floor, dak: roof, spoor: rafter, latei: lintel, agrarisch: farm, ondergeschikt: minor}
    default: usual_kind
words:
  floor: {en: floor, nl: vloer}
  roof: {en: roof, nl: dak}
  rafter: {en: rafter, nl: spoor}
  lintel: {en: lintel, nl: latei}
  farm: {en: member of a farm building, nl: deel van een agrarisch gebouw}
  minor: {en: minor member, nl: ondergeschikt deel}
