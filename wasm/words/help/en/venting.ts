export default {
  'draining.length': 'Of the stretch that drains to this washout, from its high point or line valve.',
  fall: "The level of the stretch's top less that of the washout. The slope should be at least 1 ‰, or 0.5 ‰ on flat ground.",
  secondLength: 'Where the washout also drains the main on its other side. Leave it blank for one stretch.',
  secondFall: 'The level of the top of the stretch on the other side, less that of the washout.',
  'draining.outletBore':
    'The bore of the washout pipe, to have it checked. If blank, the smallest that drains the main in time is found.',
  outletLength: 'Of the washout pipe, from its tee on the main to where it pours out into a wet well or a ditch.',
  workingVelocity:
    'The velocity in the main in normal work. Flushing must reach 1.1 times that. If blank, flushing is not checked.',
  flushingPressure:
    'The gauge pressure in the main at the washout while the flushing flow runs. If blank, only the fall of the stretch drives that flow.',
  outletZeta:
    'For the entry from the main into the washout. Add the ζ of its valve and bends where they matter; the exit loss is counted already.',
  outletFrictionFactor:
    "Darcy's λ of the washout pipe, usually 0.02–0.04. If blank, it is that of new cast iron at 1 m/s.",
  frictionFactor:
    "Darcy's λ of the main, usually 0.015–0.03. If blank, it is that of new cast iron at 1 m/s, whatever the material.",
  airVelocity:
    "Through the air valve's large orifice. The code recommends 40–50 m/s; a lower figure gives a larger valve.",
  allowedDrainTime: 'To empty one repair section. The code allows 2 hours; a shorter time needs a wider washout.',
  drainingVelocity:
    'Of the water in the main as draining begins, when it is fastest. The draining calculator gives it.',
  fillingVelocity:
    'Of the water in the main while it is filled. Keep it to about 0.3 m/s, or the air valve may slam as the last air leaves.',
  valveOpening:
    "The diameter of the large orifice from the data sheet, which may be less than the flange's DN. If blank, the size needed is only shown.",
  'air-valve.flow':
    'The design flow of water in the main. It gives the air to be released in service; leave it blank to size the large orifice alone.',
  ventCapacity:
    'The air that one air release valve passes at the working pressure, from its data sheet. It gives the number of valves.',
  'air-valve.pressure':
    'The highest working gauge pressure at the valve. With the small orifice, it gives the minimum mass of the float.',
  ventBore: 'The diameter of the small orifice, from the data sheet. It is needed only for the mass of the float.',
  burstVelocity:
    'Of the water that runs away from the valve when the main breaks at a low point. If blank, a burst is not allowed for.',
  airShare:
    "Undissolved air at atmospheric pressure, as a share of the water's flow. It is usually 1–4 %; take 4 % for an estimate.",
};
