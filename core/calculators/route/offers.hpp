#pragma once

#include <forward_list>

#include "calculators/route/survey.hpp"
#include "methods/line/fields.hpp"
#include "methods/maker/maker.hpp"
#include "methods/surge/fields.hpp"
#include "methods/wave/fields.hpp"

/// The pipes that a route is checked in, or chooses among.
namespace napor::offers {

inline constexpr Field range = choice(Term{"range"}, rangeIds);
inline constexpr auto jointIds = std::to_array<std::string_view>({"socketed", "welded"});
inline constexpr Field jointKind = choice(Term{"jointKind"}, jointIds);

class Stock {
 public:
  /// The mean cover is for the soil's hold on the wave. Check `sheet.refused()` afterwards.
  Stock(Sheet& sheet, double meanCover);

  /// The pipes that are given, leg by leg. Empty if refused.
  route::Plan readPlan(std::span<const route::Station> stations);
  /// The range or the maker's catalogue, by mass. Empty if refused.
  std::vector<const route::Offer*> readRange();
  /// What a given pipe is compared with: the maker's catalogue, or the range of its material.
  std::vector<const route::Offer*> rivalsOf(const Material& material);

  [[nodiscard]] wave::Input mediumOf(const Pipe& pipe) const;
  [[nodiscard]] Datum allowanceOf(const Material& material) const;

 private:
  const route::Offer& offer(const Pipe& pipe);
  std::vector<const route::Offer*> offerAll(std::span<const Pipe> pipes, std::optional<double> sdr);
  bool suits(const Pipe& pipe);

  Sheet& sheet_;
  double meanCover_;
  double viscosity_;
  std::vector<Pipe> makers_;
  std::forward_list<route::Offer> offers_;
};

RingMaterial ringMaterialOf(const Material& material);

/// Every pipe of a route is named, whether the catalogue has it or not.
Scalar nameOf(Sheet& sheet, const Pipe& pipe);

}  // namespace napor::offers
