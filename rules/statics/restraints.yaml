# How a beam of any material is held sideways, and where its loads act.
scope: beam
uses: [common, member, layout]
inputs:
  unbraced_length:
    title: {en: Length between lateral restraints, nl: Ongesteunde lengte}
    symbol: l_z
    unit: m
    range: 0.05 m <= x <= 120 m
    default: longest
    also_called: [kipsteunafstand]
  restrained_edge:
    title: {en: Edge that the lateral restraints hold, nl: Rand die de kipsteunen vasthouden}
    help:
      en: Purlins on a beam hold its top only, unless they have knee braces. It matters under uplift
      nl: Gordingen op een ligger houden zonder schoren alleen de bovenrand vast. Dat telt bij opwaartse belasting
    type: choice
    choices: [top, bottom, both]
    aliases: {boven: top, onder: bottom, beide: both}
    optional: true
  load_level:
    title: {en: Level at which the loads act, nl: Aangrijpingspunt van de belasting}
    type: choice
    choices: [top, centre, bottom]
    aliases: {center: centre, boven: top, midden: centre, onder: bottom}
    default: top
  bracing:
    title: {en: Edge that is held over the whole span, nl: Rand die over de hele lengte is gesteund}
    type: choice
    choices: [none, top, bottom]
    aliases: {geen: none, boven: top, onder: bottom}
    default: none
words:
  top: {en: top, nl: bovenzijde}
  centre: {en: centre, nl: midden}
  bottom: {en: bottom, nl: onderzijde}
  both: {en: both, nl: beide}
