#pragma once

#include <forward_list>

#include "calculators/route/fields.hpp"
#include "designs/route/search.hpp"

namespace napor::route {

/// The pipes that a route is checked in, or chooses among. They live as long as the stock does.
class Stock {
 public:
  Stock(Sheet& sheet, const PipeBasis& basis) : sheet_(sheet), basis_(basis), makers_(maker::read(sheet)) {}

  /// Check `sheet.refused()` afterwards.
  Wanted readWanted(std::span<const Station> stations);

 private:
  /// The pipes that are given, leg by leg. Empty if refused.
  Plan readPlan(std::span<const Station> stations);
  /// The range or the maker's catalogue, by mass. Empty if refused.
  std::vector<const Candidate*> readRange();
  /// What a given pipe is compared with: the maker's catalogue, or the range of its material.
  std::vector<const Candidate*> rivalsOf(const Material& material);
  const Candidate& add(const Pipe& pipe);
  std::vector<const Candidate*> addAll(std::span<const Pipe> pipes, std::optional<double> sdr);
  /// Refuses a pipe that the temperature, the roughness or the modulus given does not fit.
  bool suits(const Pipe& pipe);
  [[nodiscard]] bool creepFits(const Material& material) const;

  Sheet& sheet_;
  const PipeBasis& basis_;
  std::vector<Pipe> makers_;
  std::forward_list<Candidate> candidates_;
};

/// Whether the pipe is to be found.
bool isChoosing(Sheet& sheet);

/// Every pipe of a route is named, whether the catalogue has it or not.
Scalar nameOf(Sheet& sheet, const Pipe& pipe);

}  // namespace napor::route
