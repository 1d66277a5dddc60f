#pragma once

#include <optional>

namespace napor {

/// Chemkor (4.25): an end, a closed valve, or a tee by its branch. The pressure acts on the outer diameter. N.
double endThrust(double pressure, double outerDiameter);

/// Chemkor (4.29), with the angle in degrees.
double bendThrust(double pressure, double outerDiameter, double angle);

/// Chemkor (4.28).
double reducerThrust(double pressure, double outerDiameter, double smallDiameter);

struct VerticalThrust {
  /// Positive at a crest, negative at a sag.
  double uplift = 0;
  double level = 0;
};

/// The legs' inclines are in degrees, rising positive in the direction of travel.
VerticalThrust verticalBendThrust(double pressure, double outerDiameter, double inclineIn, double inclineOut);

struct BlockSite {
  double outerDiameter = 0;
  /// Pa, above 0.
  double soilBearing = 0;
  double safetyFactor = 0;
  /// From the fitting to the trench wall, m.
  double wallGap = 0;
  /// Sizes that the user has fixed.
  std::optional<double> height{};
  std::optional<double> width{};
};

struct Block {
  /// What the soil needs for the main force, m².
  double bearingArea = 0;
  double height = 0;
  /// The width that bears on undisturbed soil.
  double width = 0;
  /// In the direction of a level force; along the pipe under or over a vertical bend.
  double length = 0;
  double volume = 0;
  /// A collar's width from end to end, with the trench that it crosses.
  double overallWidth = 0;
};

/// The middle of the 0.2 to 0.4 m by which Chemkor 4.3 has a block stand taller than its pipe.
inline constexpr double usualHeightOverPipe = 0.3;

/// A block centred on the axis is no taller than half the depth to its base.
constexpr double tallestBlock(const Block& block, double axisDepth) { return (axisDepth + block.height / 2) / 2; }

/// Between a bend, tee or end and the trench wall, by Chemkor (4.32). Ours: in plan it widens from the pipe's diameter
/// at no more than 45°, so that plain concrete spreads the load.
Block wallBlock(const BlockSite& site, double thrust);

/// Ours: round a reducer or a valve and keyed into both trench walls, since only undisturbed soil bears.
Block collarBlock(const BlockSite& site, double thrust);

/// At a crest: its weight holds the uplift and its end face the level force. A cube unless sizes are fixed.
Block anchorBlock(const BlockSite& site, const VerticalThrust& thrust, double unitWeight);

/// At a sag: its base carries the downward force and its end face the level force.
Block padBlock(const BlockSite& site, const VerticalThrust& thrust);

}  // namespace napor
