#pragma once

#include <array>
#include <string_view>

#include "base/source.hpp"
#include "catalog/pipes.hpp"

namespace napor::route {

struct CrossingKind {
  std::string_view id;
  /// From the surface, the bed or the other pipe to the main or its casing, m.
  Datum clearance;
  bool cased = false;
  /// Ours: how far beyond each edge the main keeps its depth and its casing, m; and whether it has a valve there.
  double overhang = 0;
  bool valved = false;
};

inline constexpr Source crossingPractice{"published data", Standing::Unconfirmed};

/// ProKan appendix Г asks for a steel casing under roads and railways, and for 0.4 m between a main and a sewer.
inline constexpr auto crossingKinds = std::to_array<CrossingKind>({
    {"road", {1, crossingPractice}, true, 3},
    {"rail", {1.5, crossingPractice}, true, 5, true},
    {"stream", {0.5, crossingPractice}, false, 5, true},
    {"utility", {0.4, "ProKan appendix Г"}, false, 5},
});

/// Something that the main passes under, or over.
struct Crossing {
  const CrossingKind* kind = nullptr;
  double chainage = 0;
  /// Along the main. That of a utility is its height too.
  double width = 0;
  /// Of the surface or the bed, or the underside of a utility.
  double level = 0;
  Datum clearance{};
  bool cased = false;
  /// Where the straight length under it begins and ends.
  double from = 0;
  double to = 0;

  [[nodiscard]] bool is(std::string_view id) const { return kind->id == id; }
  /// The outer diameter of the casing, or else of the main.
  [[nodiscard]] double envelopeOf(const Pipe& pipe) const;
  /// Between it and a main with this axis, on whichever side that lies.
  [[nodiscard]] double gapTo(const Pipe& pipe, double axis) const;
};

/// ProKan appendix Г: its bore is this much more than the main's outer diameter, m.
inline constexpr double casingGap = 0.2;

/// Null where the catalogue has none that is wide enough.
const Pipe* casingFor(const Pipe& pipe);

}  // namespace napor::route
