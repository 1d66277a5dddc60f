#include "calculators/route/stock.hpp"

#include <algorithm>

namespace napor::route {

Scalar nameOf(Sheet& sheet, const Pipe& pipe) {
  return sheet.keep(pipe.inCatalogue() ? pipe.name
                                       : pipeName(*pipe.material, 1000 * pipe.outerDiameter, 1000 * pipe.wall));
}

bool isChoosing(Sheet& sheet) {
  const std::span<const Row> rows = sheet.rows(survey::points);
  const bool named = std::any_of(rows.begin(), rows.end(), [](const Row& row) { return row.has(section::pipe); });
  return sheet.wordOr(goal, section::given(sheet) || named ? "nothing" : "pipe") != "nothing";
}

Wanted Stock::readWanted(std::span<const Station> stations) {
  if (sheet_.refused()) return {};
  if (isChoosing(sheet_)) {
    const bool byStretches = sheet_.word(goal) == "stretches";
    return {{}, readRange(), byStretches ? std::optional(sheet_.number(shortestStretch)) : std::nullopt};
  }
  Wanted wanted{readPlan(stations)};
  if (!wanted.given.empty()) wanted.range = rivalsOf(*wanted.given.front()->pipe.material);
  return wanted;
}

const Candidate& Stock::add(const Pipe& pipe) {
  Report unseen;
  return candidates_.emplace_front(candidateOf(pipe, basis_, unseen));
}

bool Stock::creepFits(const Material& material) const {
  return !material.polymer || basis_.longTermModulus <= material.elasticModulus.value;
}

bool Stock::suits(const Pipe& pipe) {
  const Material& material = *pipe.material;
  if (!creepFits(material))
    sheet_.refuse(buried::longTermModulus, "above-short-term", {{"max", material.elasticModulus.value}});
  Report unseen;
  return !sheet_.refused() && rating::temperatureSuits(sheet_, material) &&
         line::roughnessSuits(sheet_, line::frictionOf(basis_.friction, material, unseen), pipe.bore);
}

std::vector<const Candidate*> Stock::addAll(std::span<const Pipe> pipes, std::optional<double> sdr) {
  std::vector<const Candidate*> all;
  for (const Pipe& pipe : pipes) {
    if ((sdr && pipe.sdr != *sdr) || !creepFits(*pipe.material)) continue;
    const Candidate* made = &add(pipe);
    if (made->limits.rating.tooHot || !roughnessFits(made->friction.roughness, pipe.bore)) continue;
    const auto lighter = [](const Candidate* a, const Candidate* b) { return a->massPerMetre < b->massPerMetre; };
    all.insert(std::upper_bound(all.begin(), all.end(), made, lighter), made);
  }
  return all;
}

std::vector<const Candidate*> Stock::readRange() {
  const std::span<const PipeRange> ranges = pipeRanges();
  std::span<const Pipe> pipes = makers_;
  if (pipes.empty()) {
    const bool byMaterial = !sheet_.has(pipeRange) && sheet_.has(section::material);
    const PipeRange* listed =
        findById(ranges, sheet_.wordOr(pipeRange, byMaterial ? sheet_.word(section::material) : pvcU.id));
    if (listed == nullptr || listed->gravity) {
      sheet_.refuse(section::pipe, "pipe-required");
      return {};
    }
    pipes = listed->pipes;
  }
  std::vector<const Candidate*> all = addAll(pipes, sheet_.numberIfGiven(section::sdr));
  if (all.empty() && suits(pipes.back())) sheet_.refuse(section::sdr, "series-not-offered");
  return all;
}

std::vector<const Candidate*> Stock::rivalsOf(const Material& material) {
  const std::span<const PipeRange> ranges = pipeRanges();
  const PipeRange* listed = findById(ranges, material.id);
  if (!makers_.empty()) return addAll(makers_, std::nullopt);
  // A class that is given for one wall says nothing of the others.
  const bool rated = sheet_.has(rating::pressureClass) && !material.series.empty();
  return listed != nullptr && !listed->gravity && !rated ? addAll(listed->pipes, std::nullopt)
                                                         : std::vector<const Candidate*>();
}

Plan Stock::readPlan(std::span<const Station> stations) {
  const std::span<const Row> rows = sheet_.rows(survey::points);
  const Candidate* current = nullptr;
  if (section::given(sheet_) || !rows.front().has(section::pipe)) {
    const std::optional<Pipe> pipe = section::read(sheet_, section::Needs::Wall);
    if (!pipe || !suits(*pipe)) return {};
    current = &add(*maker::asSold(sheet_, makers_, &*pipe));
  }
  Plan plan;
  for (std::size_t i = 0; i + 1 < stations.size(); ++i) {
    const std::string_view name = rows[i].word(section::pipe);
    if (!name.empty()) {
      const Pipe& pinned = *maker::asSold(sheet_, makers_, findPipe(name));
      const auto known = std::find_if(candidates_.begin(), candidates_.end(),
                                      [&](const Candidate& other) { return other.pipe.name == pinned.name; });
      if (known == candidates_.end() && !suits(pinned)) return {};
      current = known != candidates_.end() ? &*known : &add(pinned);
    }
    plan.push_back(current);
    for (const std::size_t end : {i, i + 1}) {
      if (current == nullptr || !survey::staysBuried(sheet_, stations, end, current->pipe.outerDiameter)) return {};
    }
  }
  return plan;
}

}  // namespace napor::route
