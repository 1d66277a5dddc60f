#include "methods/rating/fields.hpp"

#include <algorithm>

#include "base/constants.hpp"
#include "catalog/pvc_fittings.hpp"
#include "methods/rating/rating.hpp"
#include "methods/section/section.hpp"

namespace napor::rating {
namespace {

bool fromMaker(const Pipe& pipe) { return pipe.sizeSource.reference == makersData.reference; }
bool standard(const Pipe& pipe) { return pipe.inCatalogue() && !fromMaker(pipe); }

double showClass(Sheet& sheet, const Pipe& pipe) {
  if (sheet.has(pressureClass)) return sheet.number(pressureClass);
  const Material& material = *pipe.material;
  const double ratio = pipe.hasWall() ? pipe.outerDiameter / pipe.wall : pipe.sdr;
  if (!pipe.classSource.reference.empty()) return sheet.lookup(pressureClass, {pipe.pressureClass, pipe.classSource});
  if (pipe.pressureClass > 0) {
    constexpr double roundedWall = 0.97;
    const WallSeries* series = seriesOf(material, ratio);
    if (!standard(pipe) && series != nullptr && ratio < roundedWall * series->sdr) {
      sheet.assume("next-thinner-series", {{"sdr", series->sdr}});
    }
    return sheet.lookup(pressureClass, {pipe.pressureClass, material.classSource});
  }
  if (ratio == 0 || material.minimumStrength.value == 0) return 0;
  sheet.lookup(Term{"minimumStrength", Quantity::Stress, "MRS"}, material.minimumStrength);
  sheet.lookup(Term{"designFactor", Quantity::Number, "C"}, material.designFactor);
  sheet.warn("thinner-than-any-series");
  return sheet.step(pressureClass, pipe.hasWall() ? "2*MRS/(C*(D/e-1))" : "2*MRS/(C*(SDR-1))",
                    formulaClass(material, ratio), "Chemkor (3.4)");
}

void suggestWall(Sheet& sheet, const Pipe& pipe, const Rating& rating, double pressure) {
  if (sheet.has(pressureClass) || fromMaker(pipe)) return;
  for (const Pipe* other : pipesOfDiameter(*pipe.material, pipe.outerDiameter)) {
    if (other->sdr > 0 && withinLimit(pressure, other->pressureClass * rating.derating)) {
      sheet.remedy("pipe-passes", {{"pipe", section::nameOf(*other)}, {"sdr", other->sdr}});
      return;
    }
  }
  for (const WallSeries& series : pipe.material->series) {
    if (!pipe.inCatalogue() && withinLimit(pressure, series.pressureClass * rating.derating)) {
      sheet.remedy("series-passes", {{"sdr", series.sdr}});
      return;
    }
  }
}

}  // namespace

bool temperatureSuits(Sheet& sheet, const Material& material) {
  if (withinLimit(sheet.number(common::temperature), hottestRated(material))) return true;
  sheet.refuse(common::temperature, "too-hot", {{"material", material.id}, {"max", hottestRated(material)}});
  return false;
}

std::optional<Rating> show(Sheet& sheet, const Pipe& pipe) {
  const Material& material = *pipe.material;
  if (!temperatureSuits(sheet, material)) return std::nullopt;
  const double nominal = showClass(sheet, pipe);
  if (nominal == 0) return Rating{};
  if (material.derating.points.empty()) {
    if (material.polymer) sheet.assume("class-not-derated");
    return Rating{sheet.step(mop, "PN", nominal, "Chemkor (3.4)")};
  }
  const double factor = napor::deratingFactor(material, sheet.number(common::temperature));
  sheet.lookup(deratingFactor, {factor, material.derating.source});
  return Rating{sheet.step(mop, "PN*C_t", nominal * factor, "Chemkor (3.4)"), factor};
}

void check(Sheet& sheet, const Pipe& pipe, const Rating& rating, double pressure, double onFittings) {
  if (rating.mop == 0) {
    sheet.skip(pressureCheck, pressureClass);
  } else if (!sheet.atMost(pressureCheck, pressure, rating.mop)) {
    suggestWall(sheet, pipe, rating, pressure);
    sheet.remedy("lower-pressure", {{"pressure", rating.mop}});
  }
  noteFittings(sheet, *pipe.material, rating.derating, std::max(pressure, onFittings));
}

void noteFittings(Sheet& sheet, const Material& material, double derating, double pressure) {
  const double limit = pvcFittingClass.value * derating;
  if (&material == &pvcU && !withinLimit(pressure, limit)) sheet.warn("fittings-overloaded", {{"limit", limit}});
}

}  // namespace napor::rating
