pack: wind
title: {en: Wind on buildings, nl: Wind op gebouwen}
source:
  en: The geometry and mass of a prismatic building
  nl: De geometrie en de massa van een prismatisch gebouw
evidence: primary

calculations:
  wind-pressure:
    title: {en: Wind pressure, nl: Stuwdruk van de wind}
    description:
      en: The mean speed, turbulence and peak pressure of the wind at one height
      nl: De gemiddelde snelheid, de turbulentie en de extreme stuwdruk van de wind op één hoogte
  building-wind:
    title: {en: Wind on a tall building, nl: Wind op een hoog gebouw}
    description:
      en: The wind force on a rectangular building and its acceleration in the direction of the wind
      nl: De windkracht op een rechthoekig gebouw en zijn versnelling in de windrichting
