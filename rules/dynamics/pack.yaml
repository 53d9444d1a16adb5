pack: dynamics
title: {en: Floor dynamics, nl: Dynamica van vloeren}
source: {en: Mechanics of vibrating beams and plates, nl: Mechanica van trillende liggers en platen}
evidence: primary
