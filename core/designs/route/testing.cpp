#include "designs/route/testing.hpp"

#include <cmath>

#include "catalog/site_rules.hpp"
#include "designs/route/terms.hpp"
#include "designs/route/thrusts.hpp"

namespace napor::route {
namespace {

/// m. A section's end that is this near to a node is at it.
constexpr double rounding = 1e-6;

/// At its lowest point, what gives each of its points 1.5 times its own steady pressure in the test.
double workingPressureOf(const Basis& basis, const Alignment& alignment, const TestPiece& piece) {
  double steady = 0;
  double needed = 0;
  const auto take = [&](double distance) {
    const double own = alignment.at(distance, &Node::steadyPressure);
    const double height = alignment.at(distance, &Node::axis) - piece.lowest;
    steady = std::max(steady, own);
    needed = std::max(needed, own + basis.unitWeight() * height / site::preliminaryTestFactor);
  };
  for (std::size_t i = alignment.legAt(piece.from); i < alignment.legs.size() && alignment.nodes[i].distance < piece.to;
       ++i)
    take(std::max(alignment.nodes[i].distance, piece.from));
  take(piece.to);
  const double mop = piece.candidate->mop();
  return mop > 0 ? std::min(needed, std::max(mop, steady)) : needed;
}

std::vector<TestPiece> piecesBetween(const Basis& basis, const Alignment& alignment, double from, double to) {
  std::vector<TestPiece> pieces;
  for (std::size_t leg = alignment.legAt(from + rounding);
       leg < alignment.legs.size() && alignment.nodes[leg].distance < to - rounding; ++leg) {
    const Candidate* candidate = alignment.legs[leg].candidate;
    const double entered = std::max(alignment.nodes[leg].distance, from);
    if (pieces.empty() || pieces.back().candidate != candidate) {
      pieces.push_back({entered, entered, candidate, HUGE_VAL, -HUGE_VAL});
    }
    TestPiece& piece = pieces.back();
    piece.to = std::min(alignment.nodes[leg + 1].distance, to);
    for (const double distance : {entered, piece.to}) {
      piece.lowest = std::min(piece.lowest, alignment.at(distance, &Node::axis));
      piece.highest = std::max(piece.highest, alignment.at(distance, &Node::axis));
    }
  }
  for (TestPiece& piece : pieces) {
    piece.input = {&piece.candidate->pipe, piece.candidate->limits.rating, piece.to - piece.from,
                   workingPressureOf(basis, alignment, piece)};
  }
  return pieces;
}

/// A welded pipe holds its own cap, and the ends of a zone have their lasting blocks.
void blockEnds(const Basis& basis, const Alignment& alignment, TestSection& section, Report& report) {
  for (const auto& [distance, piece] :
       {std::pair(section.from(), &section.pieces.front()), {section.to(), &section.pieces.back()}}) {
    if (!piece->candidate->socketed || distance < rounding || distance > alignment.length() - rounding) continue;
    Node end = alignment.nodes[alignment.legAt(distance)];
    end.cover = alignment.at(distance, &Node::cover);
    thrust::Input cap = blockAt(basis, end, {thrust::Kind::End, piece->candidate->pipe.outerDiameter});
    cap.testPressure = std::max(section.outcome.preliminaryPressure, thrust::leastUsualPressure);
    const Report::Aside here(report, Report::Keeps::Checks, Place{alignment.chainageAt(distance), end.row});
    if (const std::optional<thrust::Block> block = thrust::restrain(cap, report).block)
      section.blocks.push_back(block->built);
  }
}

void assess(const Alignment& alignment, const TestPiece* worked, TestSection& section, Report& report) {
  pressure_test::Outcome& sum = section.outcome;
  sum.allowedLeakage = 0;
  section.widest = section.pieces.front().candidate;
  for (const TestPiece& piece : section.pieces) {
    const Place place{alignment.chainageAt(piece.from), alignment.nodes[alignment.legAt(piece.from + rounding)].row};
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
    assess(alignment, hardest, section, report);
    blockEnds(basis, alignment, section, report);
    pressNodes(basis, alignment, section, tests.pressures);
  }
  return tests;
}

}  // namespace napor::route
