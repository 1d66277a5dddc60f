#pragma once

#include <algorithm>
#include <array>

#include "designs/route/basis.hpp"

namespace napor::route {

/// The first five are steady.
enum class State { Running, HighLevel, WideOpen, ShutIn, Stopped, PumpTrip, ValveClosure, Test };
inline constexpr auto stateIds = std::to_array<std::string_view>(
    {"running", "high-level", "wide-open", "shut-in", "stopped", "pump-trip", "valve-closure", "test"});
inline constexpr std::array steadyStates{State::Running, State::HighLevel, State::WideOpen, State::ShutIn,
                                         State::Stopped};
constexpr std::size_t indexOf(State state) { return static_cast<std::size_t>(state); }

/// A point of the pipe: one of the survey's, or one that the design has added.
struct Node {
  double chainage = 0;
  double ground = 0;
  /// The leg of the survey that it starts or lies in, and its own row there if it has one.
  std::size_t row = 0;
  const Station* station = nullptr;
  /// From here to the next node.
  Ground around{};
  /// It lies within a crossing or at its edge; and the leg from it lies within one.
  bool atCrossing = false;
  bool inCrossing = false;
  std::optional<PressureBreak> breaks{};
  bool lineValve = false;
  /// It was added for a line valve alone, and lies on the straight between its neighbours.
  bool unlisted = false;

  /// Of the wider of its two legs.
  const Candidate* widest = nullptr;
  double axis = 0;
  double cover = 0;
  /// Along the pipe from the start of its zone.
  double distance = 0;

  /// By steady state. One that the line never meets has the running head.
  std::array<double, steadyStates.size()> heads{};
  /// What the running line must have above the axis, m.
  double margin = 0;
  /// The greatest of the steady states', and never below 0.
  double steadyPressure = 0;

  [[nodiscard]] double head(State state = State::Running) const { return heads[indexOf(state)]; }
  [[nodiscard]] double turn() const { return station != nullptr ? station->turn : 0; }
  [[nodiscard]] double drawOff() const { return station != nullptr ? station->drawOff : 0; }
  [[nodiscard]] bool branches() const { return station != nullptr && station->branches(); }
  [[nodiscard]] Place place() const { return {chainage, row}; }
  [[nodiscard]] double underside() const { return axis - widest->pipe.outerDiameter / 2; }
  /// Over a pipe that may be the narrower of its two.
  [[nodiscard]] double coverOver(const Pipe& pipe) const {
    return cover + (widest->pipe.outerDiameter - pipe.outerDiameter) / 2;
  }
};

/// A sum of losses leaves a trace where the head should just meet the pipe.
inline double pressureOf(const Basis& basis, double height) {
  return height > -1e-7 && height < 1e-7 ? 0 : basis.unitWeight() * height;
}

inline double pressureAt(const Basis& basis, const Node& node, State state = State::Running) {
  return pressureOf(basis, node.head(state) - node.axis);
}

}  // namespace napor::route
