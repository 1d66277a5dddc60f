#include "designs/route/ledger.hpp"

#include <algorithm>
#include <cmath>

#include "catalog/site_rules.hpp"
#include "designs/route/branches.hpp"
#include "designs/route/standards.hpp"

namespace napor::route {
namespace {

/// In the order of the bill.
constexpr auto itemIds = std::to_array<std::string_view>({"pipe",
                                                          "casing",
                                                          "bend",
                                                          "tee",
                                                          "tee-metal-flange",
                                                          "tee-pvc-flange",
                                                          "saddle",
                                                          "reducer",
                                                          "coupling",
                                                          "flange-reducer",
                                                          "socket-metal-flange",
                                                          "spigot-metal-flange",
                                                          "flange-adaptor",
                                                          "line-valve",
                                                          "isolating-valve",
                                                          "end-valve",
                                                          "branch-valve",
                                                          "drain-valve",
                                                          "check-valve",
                                                          "air-valve",
                                                          "anti-slam-air-valve",
                                                          "air-inlet-valve",
                                                          "control-valve",
                                                          "float-valve",
                                                          "reducing-valve",
                                                          "relief-valve",
                                                          "break-tank",
                                                          "air-vessel",
                                                          "chamber",
                                                          "wet-well",
                                                          "seal-ring",
                                                          "flange-set",
                                                          "casing-seal",
                                                          "joint-restraint",
                                                          "anchor-strap",
                                                          "test-cap",
                                                          "test-block"});

/// The least usual PN that holds these. A class covers a test at 1.5 times itself.
double classFor(double service, double test) {
  return usualClassFor(std::max(service, test / site::preliminaryTestFactor));
}

std::string_view either(std::string_view given, std::string_view usual) { return given.empty() ? usual : given; }

}  // namespace

std::string nominalText(double bore) { return "DN" + sizeText(std::round(1000 * bore)); }

std::string outerText(const Pipe& pipe) {
  return pipe.material == &ductileIron ? nominalText(nominalBoreOf(pipe.outerDiameter))
                                       : sizeText(printedSizeOf(pipe.outerDiameter));
}

BillLine& Ledger::add(BillLine line, double amount) {
  const auto same = [&](const BillLine& other) {
    return other.item == line.item && other.size == line.size && other.pipe == line.pipe &&
           other.material == line.material && other.sdr == line.sdr && other.pressureClass == line.pressureClass &&
           other.toOrder == line.toOrder;
  };
  const auto known = std::find_if(lines_.begin(), lines_.end(), same);
  BillLine& kept = known != lines_.end() ? *known : lines_.emplace_back(line);
  kept.amount += amount;
  kept.pressure = std::max(kept.pressure, line.pressure);
  kept.testPressure = std::max(kept.testPressure, line.testPressure);
  return kept;
}

void Ledger::addRated(const Spot& spot, BillLine line, double amount) {
  line.pressure = std::max(spot.steady, spot.peak);
  line.testPressure = std::max(spot.test, line.pressure);
  line.pressureClass = classFor(line.pressure, spot.test);
  add(std::move(line), amount);
}

void Ledger::addPipe(const Candidate& candidate, double length) {
  const Pipe& pipe = candidate.pipe;
  if (std::find(pipes_.begin(), pipes_.end(), &candidate) == pipes_.end()) pipes_.push_back(&candidate);
  add({.item = "pipe",
       .standard = either(given_.pipeStandard, standards::ofPipe(pipe)),
       .pipe = &pipe,
       .material = pipe.material,
       .sdr = pipe.sdr,
       .pressureClass = candidate.limits.rating.nominal,
       .toOrder = !pipe.inCatalogue(),
       .unitMass = candidate.massPerMetre},
      length);
}

void Ledger::addCasing(const Pipe& pipe, double length) {
  const Pipe* casing = casingFor(pipe);
  BillLine line{"casing", nominalText(pipe.outerDiameter + casingGap), standards::drawing, casing, &steel};
  if (casing != nullptr) {
    line = {"casing", {}, standards::ofPipe(*casing), casing, &steel};
    line.toOrder = false;
    line.unitMass = casing->massPerMetre(steel.density.value);
  }
  add(line, std::ceil(length));
  add({"casing-seal", outerText(pipe) + "×" + (casing != nullptr ? outerText(*casing) : line.size), standards::drawing},
      2);
}

void Ledger::addFitting(const Spot& spot, PvcFitting wanted) {
  const Candidate& candidate = *spot.candidate;
  const Pipe& pipe = candidate.pipe;
  const rating::Rating& rated = candidate.limits.rating;
  wanted.outerDiameterMm = printedSizeOf(pipe.outerDiameter);
  if (candidate.socketed && wanted.kind != "saddle" && wanted.kind != "spigot-metal-flange")
    addSeals(candidate, wanted.kind == "tee" ? 2 : 1);
  BillLine line{wanted.kind, wanted.size(), {}, nullptr, pipe.material};
  line.size.replace(0, sizeText(wanted.outerDiameterMm).size(), outerText(pipe));
  if (wanted.kind == "flange-adaptor" && pipe.material == &ductileIron) line.size = outerText(pipe);
  if (spot.needsIron()) line.material = &ductileIron;
  line.standard = either(given_.fittingStandard, standards::ofFittingsIn(*line.material));
  if (!line.material->polymer) return addRated(spot, std::move(line), 1);

  const PvcFitting* listed = listedFitting(pipe, wanted);
  constexpr double pvcFittingSdr = 26;
  line.toOrder = listed == nullptr;
  line.sdr = pipe.material == &pvcU ? pvcFittingSdr : pipe.sdr;
  line.pressureClass = pipe.material == &pvcU ? pvcFittingClass.value : rated.nominal;
  line.unitMass = listed != nullptr ? listed->mass : 0;
  line.pressure = spot.onPlastic();
  line.testPressure = spot.test;
  add(std::move(line), 1);
}

void Ledger::addAdaptor(const Spot& spot, bool arriving) {
  const Pipe& pipe = spot.candidate->pipe;
  const double bore = nominalBoreOf(pipe.outerDiameter);
  const std::string_view kind = arriving ? "socket-metal-flange" : "spigot-metal-flange";
  addFitting(spot, {pipe.material == &pvcU ? kind : "flange-adaptor", 0, std::round(1000 * bore)});
  if (arriving) addGasket(spot, bore);
}

void Ledger::addGasket(const Spot& spot, double bore) {
  addRated(spot, {"flange-set", nominalText(bore), standards::flanges}, 1);
}

void Ledger::addFlanged(const Spot& spot, std::string_view item, std::string size, double bore) {
  addRated(spot, {item, std::move(size), either(given_.fittingStandard, standards::iron), nullptr, &ductileIron}, 1);
  addGasket(spot, bore);
}

void Ledger::addValve(const Spot& spot, std::string_view item, double bore, std::string_view standard,
                      const std::string& more) {
  addRated(spot, {item, nominalText(bore) + more, either(given_.valveStandard, standard)}, 1);
  addGasket(spot, bore);
}

void Ledger::addTestEnds(const Spot& spot, std::span<const thrust::Size> blocks) {
  for (const thrust::Size& block : blocks) {
    testBlock_ = {std::max(testBlock_.height, block.height), std::max(testBlock_.width, block.width),
                  std::max(testBlock_.length, block.length)};
  }
  BillLine& cap = [&]() -> BillLine& {
    const std::string size = outerText(spot.candidate->pipe);
    const auto same = [&](const BillLine& other) { return other.item == "test-cap" && other.size == size; };
    const auto known = std::find_if(lines_.begin(), lines_.end(), same);
    return known != lines_.end() ? *known : add({"test-cap", size, standards::drawing}, 2);
  }();
  cap.testPressure = std::max(cap.testPressure, spot.test);
  cap.pressureClass = usualClassFor(cap.testPressure);
}

void Ledger::addSeals(const Candidate& candidate, double count) {
  BillLine line{"seal-ring", outerText(candidate.pipe), standards::seals};
  // Chemkor appendix 6 has the rings of its own pipes.
  line.toOrder = site::socketOf(candidate.pipe) == nullptr;
  add(std::move(line), count);
}

std::vector<BillLine> Ledger::close() && {
  const auto withSpare = [&](double count) { return std::ceil(count * (1 + given_.spareShare) - 1e-9); };
  for (const Candidate* candidate : pipes_) {
    const auto own = [&](const BillLine& line) { return line.item == "pipe" && line.pipe == &candidate->pipe; };
    BillLine& line = *std::find_if(lines_.begin(), lines_.end(), own);
    const double each = given_.lengthOf(candidate->pipe);
    line.laidLength = line.amount;
    line.pipeCount = withSpare(line.laidLength / each);
    line.amount = line.pipeCount * each;
    if (candidate->socketed) addSeals(*candidate, std::ceil(line.laidLength / each));
  }
  for (BillLine& line : lines_) {
    if (line.item == "seal-ring") line.amount = withSpare(line.amount);
  }
  if (testBlock_.height > 0) {
    const auto millimetres = [](double metres) { return sizeText(std::round(1000 * metres)); };
    add({"test-block",
         millimetres(testBlock_.width) + "×" + millimetres(testBlock_.height) + "×" + millimetres(testBlock_.length),
         standards::drawing},
        2);
  }
  std::vector<BillLine> sorted;
  for (const std::string_view item : itemIds) {
    for (const BillLine& line : lines_) {
      if (line.item == item) sorted.push_back(line);
    }
  }
  return sorted;
}

}  // namespace napor::route
