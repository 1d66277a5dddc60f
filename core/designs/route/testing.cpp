#include "designs/route/testing.hpp"

#include <cmath>

#include "designs/route/terms.hpp"

namespace napor::route {
namespace {

/// m. A section's end that is this near to a node is at it.
constexpr double rounding = 1e-6;

std::vector<TestPiece> piecesBetween(const Basis& basis, const Alignment& alignment, double from, double to) {
  std::vector<TestPiece> pieces;
  for (std::size_t leg = alignment.legAt(from + rounding);
       leg < alignment.legs.size() && alignment.nodes[leg].distance < to - rounding; ++leg) {
    const Node& start = alignment.nodes[leg];
    const Node& end = alignment.nodes[leg + 1];
    const Candidate* candidate = alignment.legs[leg].candidate;
    const double entered = std::max(start.distance, from);
    if (pieces.empty() || pieces.back().candidate != candidate) {
      pieces.push_back({entered, entered, candidate, HUGE_VAL, -HUGE_VAL});
    }
    TestPiece& piece = pieces.back();
    piece.to = std::min(end.distance, to);
    for (const double distance : {entered, piece.to}) {
      const double axis = std::lerp(start.axis, end.axis, (distance - start.distance) / alignment.legs[leg].length);
      piece.lowest = std::min(piece.lowest, axis);
      piece.highest = std::max(piece.highest, axis);
    }
  }
  for (TestPiece& piece : pieces) {
    // No steady head is above the shut-in one.
    const double pressure = basis.unitWeight() * std::max(0.0, alignment.shutInHead - piece.lowest);
    piece.input = {&piece.candidate->pipe, piece.candidate->limits.rating, piece.to - piece.from, pressure};
  }
  return pieces;
}

void assess(const Basis& basis, const Alignment& alignment, const TestPiece* worked, TestSection& section,
            Report& report) {
  pressure_test::Outcome& sum = section.outcome;
  sum.allowedLeakage = 0;
  section.widest = section.pieces.front().candidate;
  for (const TestPiece& piece : section.pieces) {
    const Place place{alignment.chainageAt(basis, piece.from), alignment.legAt(piece.from + rounding)};
    const AtPlace here(report, place, Term{"testPlace", Quantity::Chainage, "x"}, &piece == worked);
    const pressure_test::Outcome own = pressure_test::assess(piece.input, report);
    if (piece.candidate->pipe.outerDiameter > section.widest->pipe.outerDiameter) section.widest = piece.candidate;
    section.workingPressure = std::max(section.workingPressure, piece.input.pressure);
    sum.preliminaryPressure = std::max(sum.preliminaryPressure, own.preliminaryPressure);
    sum.finalPressure = std::max(sum.finalPressure, own.finalPressure);
    sum.fillVolume += own.fillVolume;
    sum.allowedLeakage = sum.allowedLeakage && own.allowedLeakage
                             ? std::optional(*sum.allowedLeakage + *own.allowedLeakage)
                             : std::nullopt;
  }
  sum.capThrust = thrust::endThrust(sum.preliminaryPressure, section.widest->pipe.outerDiameter);
}

/// The test's pressure is that of the section's lowest point, less the height above it.
void pressNodes(const Basis& basis, const Alignment& alignment, TestSection& section, std::vector<double>& pressures) {
  double lowest = HUGE_VAL;
  double highest = -HUGE_VAL;
  for (const TestPiece& piece : section.pieces) {
    lowest = std::min(lowest, piece.lowest);
    highest = std::max(highest, piece.highest);
  }
  section.levelDifference = highest - lowest;
  for (std::size_t i = alignment.legAt(section.from());
       i < alignment.nodes.size() && alignment.nodes[i].distance <= section.to() + rounding; ++i) {
    const Node& node = alignment.nodes[i];
    if (node.distance < section.from() - rounding) continue;
    pressures[i] =
        std::max(pressures[i], section.outcome.preliminaryPressure - basis.unitWeight() * (node.axis - lowest));
  }
}

}  // namespace

Tests planTests(const Basis& basis, const Alignment& alignment, Report& report) {
  const double count = std::max(1.0, std::ceil(alignment.length() / basis.testLength - 1e-9));
  Tests tests{std::vector<TestSection>(static_cast<std::size_t>(count)), std::vector<double>(alignment.nodes.size())};
  const TestPiece* hardest = nullptr;
  for (std::size_t i = 0; i < tests.sections.size(); ++i) {
    const auto boundary = [&](std::size_t index) { return alignment.length() * static_cast<double>(index) / count; };
    tests.sections[i].pieces = piecesBetween(basis, alignment, boundary(i), boundary(i + 1));
    for (const TestPiece& piece : tests.sections[i].pieces) {
      if (hardest == nullptr || piece.input.pressure > hardest->input.pressure) hardest = &piece;
    }
  }
  for (TestSection& section : tests.sections) {
    assess(basis, alignment, hardest, section, report);
    pressNodes(basis, alignment, section, tests.pressures);
  }
  return tests;
}

}  // namespace napor::route
