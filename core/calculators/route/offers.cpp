#include "calculators/route/offers.hpp"

#include <algorithm>

#include "base/constants.hpp"
#include "methods/rating/rating.hpp"

namespace napor::offers {

using route::Offer;

RingMaterial ringMaterialOf(const Material& material) {
  return {material.elasticModulus.value, material.longTermModulus.value, material.poisson.value,
          material.tensileStrength.value};
}

Scalar nameOf(Sheet& sheet, const Pipe& pipe) {
  return sheet.keep(pipe.inCatalogue() ? pipe.name
                                       : pipeName(*pipe.material, 1000 * pipe.outerDiameter, 1000 * pipe.wall));
}

Stock::Stock(Sheet& sheet, double meanCover)
    : sheet_(sheet),
      meanCover_(meanCover),
      viscosity_(line::readViscosity(sheet).value_or(1)),
      makers_(maker::read(sheet)) {}

wave::Input Stock::mediumOf(const Pipe& pipe) const {
  wave::Input medium = wave::inputFor(*pipe.material);
  medium.density = sheet_.number(wave::density);
  if (sheet_.has(wave::surroundingSoil)) {
    medium.soil = wave::soilOf(sheet_.pick(wave::surroundingSoil, elasticSoils), meanCover_ + pipe.outerDiameter / 2);
  } else {
    medium.restraint = wave::readRestraint(sheet_);
  }
  return medium;
}

Datum Stock::allowanceOf(const Material& material) const {
  if (sheet_.has(surge::surgeAllowance)) return {sheet_.number(surge::surgeAllowance), "given"};
  return sheet_.word(surge::surgeFrequency) == surge::frequencyIds.front() ? material.recurringSurge
                                                                           : material.occasionalSurge;
}

const Offer& Stock::offer(const Pipe& pipe) {
  const Material& material = *pipe.material;
  Offer& made = offers_.emplace_front(
      Offer{pipe, line::frictionOf(sheet_, material, viscosity_), pipe.massPerMetre(material.density.value)});
  const double ownClass =
      pipe.pressureClass > 0 ? pipe.pressureClass : formulaClass(material, pipe.outerDiameter / pipe.wall);
  made.derating = deratingFactor(material, sheet_.number(common::temperature));
  made.mop = sheet_.numberIfGiven(rating::pressureClass).value_or(ownClass) * made.derating;
  made.surgeAllowance = allowanceOf(material).value;
  Report quiet;
  made.waveSpeed = wave::speedOf(mediumOf(pipe), pipe, quiet);
  made.socketed = sheet_.has(jointKind) ? sheet_.word(jointKind) == jointIds.front()
                                        : &material == &pvcU || &material == &ductileIron;
  if (material.polymer) made.ring = ringOf(pipe, ringMaterialOf(material), made.massPerMetre);
  return made;
}

bool Stock::suits(const Pipe& pipe) {
  return rating::temperatureSuits(sheet_, *pipe.material) &&
         line::roughnessSuits(sheet_, line::frictionOf(sheet_, *pipe.material, viscosity_), pipe.bore);
}

std::vector<const Offer*> Stock::offerAll(std::span<const Pipe> pipes, std::optional<double> sdr) {
  std::vector<const Offer*> all;
  for (const Pipe& pipe : pipes) {
    const bool rated = withinLimit(sheet_.number(common::temperature), hottestRated(*pipe.material));
    const double roughness = line::frictionOf(sheet_, *pipe.material, viscosity_).roughness;
    if (!rated || !roughnessFits(roughness, pipe.bore) || (sdr && pipe.sdr != *sdr)) continue;
    const Offer* made = &offer(pipe);
    const auto lighter = [](const Offer* a, const Offer* b) { return a->massPerMetre < b->massPerMetre; };
    all.insert(std::upper_bound(all.begin(), all.end(), made, lighter), made);
  }
  return all;
}

std::vector<const Offer*> Stock::readRange() {
  const std::span<const PipeRange> ranges = pipeRanges();
  std::span<const Pipe> pipes = makers_;
  if (pipes.empty()) {
    const bool byMaterial = !sheet_.has(range) && sheet_.has(section::material);
    const PipeRange* listed =
        findById(ranges, sheet_.wordOr(range, byMaterial ? sheet_.word(section::material) : pvcU.id));
    if (listed == nullptr || listed->gravity) {
      sheet_.refuse(section::pipe, "pipe-required");
      return {};
    }
    pipes = listed->pipes;
  }
  std::vector<const Offer*> all = offerAll(pipes, sheet_.numberIfGiven(section::sdr));
  if (all.empty() && suits(pipes.back())) sheet_.refuse(section::sdr, "series-not-offered");
  if (!all.empty() && sheet_.has(rating::pressureClass) && !sheet_.has(section::sdr) && pipes.front().sdr > 0)
    sheet_.warn("one-class-for-all");
  return all;
}

std::vector<const Offer*> Stock::rivalsOf(const Material& material) {
  const std::span<const PipeRange> ranges = pipeRanges();
  const PipeRange* listed = findById(ranges, material.id);
  if (!makers_.empty()) return offerAll(makers_, std::nullopt);
  // A class that is given for one wall says nothing of the others.
  const bool rated = sheet_.has(rating::pressureClass) && !material.series.empty();
  return listed != nullptr && !listed->gravity && !rated ? offerAll(listed->pipes, std::nullopt)
                                                         : std::vector<const Offer*>();
}

route::Plan Stock::readPlan(std::span<const route::Station> stations) {
  const std::span<const Row> rows = sheet_.rows(survey::points);
  const Offer* current = nullptr;
  if (section::given(sheet_) || !rows.front().has(section::pipe)) {
    const std::optional<Pipe> pipe = section::read(sheet_, section::Needs::Wall);
    if (!pipe || !suits(*pipe)) return {};
    current = &offer(*pipe);
  }
  route::Plan plan;
  for (std::size_t i = 0; i + 1 < stations.size(); ++i) {
    const std::string_view name = rows[i].word(section::pipe);
    if (!name.empty()) {
      const auto known =
          std::find_if(offers_.begin(), offers_.end(), [&](const Offer& other) { return other.pipe.name == name; });
      if (known == offers_.end() && !suits(*findPipe(name))) return {};
      current = known != offers_.end() ? &*known : &offer(*findPipe(name));
    }
    plan.push_back(current);
    for (const std::size_t end : {i, i + 1}) {
      if (current == nullptr || !survey::staysBuried(sheet_, stations, end, current->pipe.outerDiameter)) return {};
    }
  }
  return plan;
}

}  // namespace napor::offers
