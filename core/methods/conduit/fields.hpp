#pragma once

#include <optional>
#include <span>

#include "methods/conduit/peak_flow.hpp"
#include "methods/conduit/single_pipe.hpp"

namespace napor::conduit {

inline constexpr auto drainageIds = std::to_array<std::string_view>({"foul", "storm", "building"});
inline constexpr auto jointIds = std::to_array<std::string_view>({"none", "socket", "welded"});
inline constexpr auto peakingIds = std::to_array<std::string_view>({"none", "five-percent", "one-percent"});
inline constexpr auto surfaceIds = idsOf(surfaces);

inline constexpr Field drainage = choice(Term{"drainage"}, drainageIds).byDefault("foul");
inline constexpr Field joints = choice(Term{"joints"}, jointIds).byDefault("none");
inline constexpr Field peaking = choice(Term{"peaking"}, peakingIds);
inline constexpr Field surface = choice(Term{"surface"}, surfaceIds);
inline constexpr Field flatterJustified = flag(Term{"flatterJustified"});
inline constexpr std::array lawFields{joints,          frictionLaw.more(), surface.more(),         roughness.more(),
                                      manningN.more(), viscosity.more(),   flatterJustified.more()};

/// Reads `drainage`, `place`, `leastCheckedFlow` and the `lawFields`.
Options readOptions(Sheet& sheet);

/// Of sewage; `usual` stands in where it is not given.
Peaking readPeaking(Sheet& sheet, const Options& options, std::string_view usual);

/// A flow that is given; one that no building discharges is doubted indoors.
double readFlow(Sheet& sheet, const Field& field, const Options& options);

/// Empty if refused: the pipe is level or runs uphill.
std::optional<double> readSlope(Sheet& sheet);

/// Refuses a roughness that is out of all proportion to the bore.
bool smoothEnough(Sheet& sheet, const Sewer& sewer);

/// Names each of the `lawFields` that none of these pipes takes.
void noteUnused(Sheet& sheet, std::span<const Sewer> sewers);

/// Records this pipe's defaults as inputs, which is right only if no other material is in play.
void echoDefaults(Sheet& sheet, const Sewer& sewer);

/// Empty if refused. The input points to `pipe`.
std::optional<Input> read(Sheet& sheet, const std::optional<Pipe>& pipe);

}  // namespace napor::conduit
