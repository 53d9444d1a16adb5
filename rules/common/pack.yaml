pack: common
title: {en: Common inputs, nl: Algemene invoer}
source: {en: Inputs that several calculations share, nl: Invoer die verschillende berekeningen delen}
evidence: primary
