pack: en-1991-1-3:2003
builds_on: [en-1990:2002]
title: {en: "Eurocode 1, part 1-3: snow loads", nl: "Eurocode 1, deel 1-3: sneeuwbelasting"}
source:
  en: The guide "Steel Buildings in Europe" (single-storey, part 3); public program code that follows the norm
  nl: De handleiding "Steel Buildings in Europe" (hallen, deel 3); openbare programmacode die de norm volgt
evidence: secondary
scope_note:
  en: >-
    Flat, monopitch and duopitch roofs, valleys, drift at a taller building and at a parapet, overhanging snow,
    snow guards, exceptional snowfall and other return periods. Coefficients are named as before the amendment of 2015
  nl: >-
    Platte daken, lessenaars- en zadeldaken, kielen, ophoping tegen een hoger gebouw en een dakrand, overhangende sneeuw,
    sneeuwvangers, uitzonderlijke sneeuwval en andere herhalingstijden. De coëfficiënten heten zoals vóór de wijziging van 2015
leaves_out:
  en: The snow maps, cylindrical roofs, and annex B apart from the drift at a parapet
  nl: De sneeuwkaarten, cilinderdaken en bijlage B, op de ophoping bij een dakrand na

scope: snow
uses: [building, common]
covers:
  snow-load:
    figures: [drift]
    extras: [within_scope]
    results:
      s_k: s_k
      mu_1: mu_1
      s: s
      s_half: {value: s_half, when: shape == "duopitch" and drift_known}
      s_other: {value: s_other, when: given(other_pitch)}
      mu_w: {value: mu_w, when: has_step}
      mu_s: {value: mu_s, when: has_step}
      mu_2: {value: mu_2, when: has_drift}
      l_s: {value: l_s, when: has_drift and (worst_drift != "valley" or given(slope_width))}
      s_max: {value: s_max, when: has_drift}
      s_edge: {value: s_edge, when: has_step and lower_width < l_step}
      s_e: {value: s_e, when: overhangs}
      F_s: {value: F_s, when: given(guard_spacing)}
      s_A: {value: s_A, when: exceptional_snow}
      l_s_A: {value: l_s_A, when: exceptional_drift}
      mu_A: {value: mu_A, when: exceptional_drift}
      s_max_A: {value: s_max_A, when: exceptional_drift}
    not_checked:
      - when: not has_drift
        text: {en: "drift at taller buildings, parapets and valleys", nl: "ophoping bij hogere gebouwen, dakranden en kielen"}
      - when: has_drift
        text: {en: drifts that overlap, nl: ophopingen die elkaar overlappen}
      - when: not exceptional_snow
        text: {en: exceptional snowfall, nl: uitzonderlijke sneeuwval}
      - text: {en: rainwater and ice, nl: regenwater en ijs}
