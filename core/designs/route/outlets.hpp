#pragma once

#include "designs/route/alignment.hpp"
#include "methods/draining/draining.hpp"
#include "methods/venting/venting.hpp"

namespace napor::route {

/// The points, by turns high and low, between which the pipe rises or falls by more than its own bore. The first and
/// the last stand for the two ends.
struct Summit {
  std::size_t point = 0;
  bool crest = false;
};

std::vector<Summit> summitsOf(const Alignment& alignment);

struct Drain {
  std::size_t point = 0;
  draining::Input input{};
  draining::Emptying emptying{};
};

struct Vent {
  std::size_t point = 0;
  /// Its velocity is the faster of the drainings on its two sides or, on high ground, that of the pump's whole flow.
  venting::Input input{};
  double opening = 0;
};

struct Outlets {
  std::vector<Drain> drains;
  std::vector<Vent> vents;
};

/// A drain of the least standard size that is quick enough at each sag, and an air valve at each crest and at
/// `surgeVents`. The working is that of the drain with most water to let out, and of the largest air valve.
Outlets designOutlets(const Basis& basis, const Alignment& alignment, std::span<const std::size_t> surgeVents,
                      Report& report);

}  // namespace napor::route
