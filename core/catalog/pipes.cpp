#include "catalog/pipes.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "base/parse.hpp"
#include "base/text.hpp"
#include "catalog/pipe_sizes.hpp"
#include "catalog/sewer_sizes.hpp"

namespace napor {
namespace {

Pipe plainPipe(const Material& material, double outerDiameter, double wall) {
  const double lining = liningOf(material, outerDiameter);
  return {&material, outerDiameter, wall, lining, outerDiameter - 2 * (wall + lining)};
}

Pipe& addPipe(PipeRange& range, double outerDiameterMm, double wallMm, Source source) {
  Pipe pipe = plainPipe(*range.material, outerDiameterMm / 1000, wallMm / 1000);
  pipe.name = pipeName(*range.material, outerDiameterMm, wallMm);
  pipe.sizeSource = source;
  return range.pipes.emplace_back(pipe);
}

void addSeries(PipeRange& range, double outerDiameterMm, std::span<const double> walls, Source source,
               std::span<const double> masses = {}) {
  for (std::size_t i = 0; i < walls.size(); ++i) {
    // The least wall of 2 mm puts a small pipe in two series; it is sold as the stronger.
    const bool repeated = i + 2 < walls.size() && (walls[i] == walls[i + 1] || walls[i] == walls[i + 2]);
    if (walls[i] == 0 || repeated) continue;
    Pipe& pipe = addPipe(range, outerDiameterMm, walls[i], source);
    pipe.sdr = range.material->series[i].sdr;
    pipe.pressureClass = range.material->series[i].pressureClass;
    if (!masses.empty()) pipe.printedMass = masses[i];
  }
}

void addPolyethylene(PipeRange& range) {
  for (const auto& row : sizes::polyethylene) {
    addSeries(range, row.outerDiameter, row.walls, {"ISO 4427-2, GOST 18599", Standing::TranscribedOnce});
  }
  for (Pipe& pipe : range.pipes) {
    if (pipe.name.ends_with(" 1000x90.2")) pipe.sizeSource.standing = Standing::Unconfirmed;
  }
}

/// The names of the ranges of `gravityRangeIds`, folded and without spaces or hyphens.
constexpr auto gravitySpellings =
    std::to_array<std::string_view>({"hdpesl пндсл", "hdpes пндс", "pp пп", "pvcsl пвхсл", "pvcs пвхс",
                                     "prokansn8 прокансн8 проканsn8", "prokansn16 прокансн16 проканsn16"});

void addGravityRanges(std::vector<PipeRange>& ranges) {
  const auto next = [&ranges](const Material& material) -> PipeRange& {
    return ranges.emplace_back(PipeRange{gravityRangeIds[ranges.size() - rangeIds.size()], &material, {}, true});
  };
  const auto addSmooth = [&](const Material& material, std::span<const sizes::Smooth> rows, Source source) {
    PipeRange& range = next(material);
    for (const auto& row : rows) {
      Pipe& pipe = addPipe(range, row.outerDiameter, row.wall, source);
      pipe.name.replace(0, material.id.size(), range.id);
      pipe.gravity = true;
    }
  };
  // The tables name no grade of polyethylene, so it is taken as the weaker of ours.
  addSmooth(pe80, sizes::hdpeLight, "Dobromyslov table 1");
  addSmooth(pe80, sizes::hdpeMedium, "Dobromyslov table 2");
  addSmooth(pp, sizes::ppDrain, "Dobromyslov table 3");
  addSmooth(pvcU, sizes::pvcLight, "Dobromyslov table 4");
  addSmooth(pvcU, sizes::pvcMedium, "Dobromyslov table 5");
  for (const double stiffness : {8e3, 16e3}) {
    PipeRange& range = next(pp);
    for (const auto& row : sizes::prokan) {
      Pipe& pipe = addPipe(range, row.outerDiameter, row.wall, "ProKan table 6.1");
      pipe.name = std::string(range.id) + " dn" + sizeText(row.dn);
      pipe.bore = row.bore / 1000;
      pipe.dn = row.dn;
      pipe.gravity = true;
      pipe.stiffnessClass = stiffness;
      pipe.profileHeight = row.profileHeight / 1000;
    }
  }
}

std::vector<PipeRange> buildRanges() {
  std::vector<PipeRange> ranges;
  ranges.reserve(rangeIds.size() + gravityRangeIds.size());
  const auto next = [&ranges](const Material& material) -> PipeRange& {
    return ranges.emplace_back(PipeRange{rangeIds[ranges.size()], &material, {}});
  };

  PipeRange& pvc = next(pvcU);
  for (std::size_t i = 0; i < sizes::pvcU.size(); ++i) {
    addSeries(pvc, sizes::pvcU[i].outerDiameter, sizes::pvcU[i].walls, "Chemkor table 3.2", sizes::pvcUMasses[i]);
  }
  addPolyethylene(next(pe100));
  addPolyethylene(next(pe80));
  PipeRange& random = next(ppR);
  for (const auto& row : sizes::ppR) {
    addSeries(random, row.outerDiameter, row.walls, {"DIN 8077", Standing::TranscribedOnce});
  }
  PipeRange& mains = next(steel);
  for (const auto& row : sizes::steelMains) {
    addPipe(mains, row.outerDiameter, row.wall, {"GOST 10704", Standing::TranscribedOnce});
  }
  for (std::size_t weight = 0; weight < 3; ++weight) {
    PipeRange& threaded = next(steel);
    for (const auto& row : sizes::threadedSteel) {
      addPipe(threaded, row.outerDiameter, row.walls[weight], {"GOST 3262", Standing::TranscribedOnce}).dn = row.dn;
    }
  }
  PipeRange& iron = next(ductileIron);
  for (const auto& row : sizes::ductileIron) {
    Pipe& pipe = addPipe(iron, row.outerDiameter, row.wall, ductileIron.classSource);
    pipe.dn = row.dn;
    pipe.pressureClass = row.allowableBar * 1e5;
  }
  addGravityRanges(ranges);
  return ranges;
}

/// `sizes` is what follows the material or the range in a name, folded.
const Pipe* findBySizes(const PipeRange& range, std::string_view sizes) {
  skipSpaces(sizes);
  const bool byDn = consume(sizes, "dn") || consume(sizes, "ду");
  skipSpaces(sizes);
  const double first = takeDecimal(sizes).value;
  skipSpaces(sizes);
  const bool corrugated = range.pipes.front().corrugated();
  if (byDn || corrugated) {
    // One DN has several walls in steel.
    if (!sizes.empty() || (!corrugated && range.material != &ductileIron)) return nullptr;
    const auto found =
        std::find_if(range.pipes.begin(), range.pipes.end(), [&](const Pipe& p) { return p.dn == first; });
    return found != range.pipes.end() ? &*found : nullptr;
  }
  const bool bySdr = consume(sizes, "sdr");
  if (!bySdr && !consume(sizes, "x") && !consume(sizes, "х") && !consume(sizes, "*")) return nullptr;
  skipSpaces(sizes);
  const double second = takeDecimal(sizes).value;
  if (!sizes.empty() || second == 0) return nullptr;
  for (const Pipe& pipe : range.pipes) {
    if (!sameSize(pipe.outerDiameter, first / 1000)) continue;
    if (bySdr ? pipe.sdr == second : sameSize(pipe.wall, second / 1000)) return &pipe;
  }
  return nullptr;
}

}  // namespace

double Pipe::massPerMetre(double density) const {
  return printedMass > 0 ? printedMass : density * pi * (outerDiameter - wall) * wall;
}

std::span<const PipeRange> pipeRanges() {
  static const std::vector<PipeRange> ranges = buildRanges();
  return ranges;
}

const Pipe* findPipe(std::string_view name) {
  std::string folded = foldText(name);
  while (folded.ends_with(' ')) folded.pop_back();
  // A material's name may hold spaces and digits itself ('PE 100'), so try it up to each space in turn.
  for (std::size_t end = folded.find(' '); end != std::string::npos; end = folded.find(' ', end + 1)) {
    const std::string spelling = without({folded.data(), end}, " -");
    const std::span<const PipeRange> ranges = pipeRanges();
    for (std::size_t i = 0; i < ranges.size(); ++i) {
      const PipeRange& range = ranges[i];
      if (!listsWord(range.gravity ? gravitySpellings[i - rangeIds.size()] : range.material->spellings, spelling))
        continue;
      if (const Pipe* pipe = findBySizes(range, {&folded[end], folded.size() - end})) return pipe;
    }
  }
  return nullptr;
}

Pipe pipeOfSizes(const Material& material, double outerDiameter, double wall) {
  for (const Pipe* pipe : pipesOfDiameter(material, outerDiameter)) {
    if (sameSize(pipe->wall, wall)) return *pipe;
  }
  Pipe pipe = plainPipe(material, outerDiameter, wall);
  if (const WallSeries* series = seriesOf(material, outerDiameter / wall)) {
    pipe.sdr = series->sdr;
    pipe.pressureClass = series->pressureClass;
  }
  return pipe;
}

std::vector<const Pipe*> pipesOfDiameter(const Material& material, double outerDiameter, bool gravityPipes) {
  std::vector<const Pipe*> found;
  for (const PipeRange& range : pipeRanges()) {
    if (range.material != &material || range.gravity != gravityPipes) continue;
    for (const Pipe& pipe : range.pipes) {
      if (sameSize(pipe.outerDiameter, outerDiameter)) found.push_back(&pipe);
    }
  }
  return found;
}

const WallSeries* seriesOf(const Material& material, double ratio) {
  // An SDR is a rounded figure: the standard 110×4.2 of SDR 26 has a ratio of 26.19.
  constexpr double rounding = 1.01;
  const WallSeries* thickest = nullptr;
  for (const WallSeries& series : material.series) {
    if (ratio <= series.sdr * rounding) thickest = &series;
  }
  return thickest;
}

double liningOf(const Material& material, double outerDiameter) {
  constexpr double dn300 = 0.326;
  constexpr double dn600 = 0.635;
  if (&material != &ductileIron) return 0;
  if (withinLimit(outerDiameter, dn300)) return 0.003;
  return withinLimit(outerDiameter, dn600) ? 0.005 : 0.006;
}

bool sameSize(double a, double b) { return std::abs(a - b) < 0.005e-3; }

std::string pipeName(const Material& material, double outerDiameterMm, double wallMm) {
  return std::string(material.id) + ' ' + sizeText(outerDiameterMm) + 'x' + sizeText(wallMm);
}

std::string sizeText(double millimetres) {
  std::string text;
  for (auto rest = static_cast<unsigned>(std::lround(millimetres * 100)); rest > 0 || text.size() < 4; rest /= 10) {
    text.insert(text.begin(), static_cast<char>('0' + rest % 10));
    if (text.size() == 2) text.insert(text.begin(), '.');
  }
  while (text.ends_with('0')) text.pop_back();
  if (text.ends_with('.')) text.pop_back();
  return text;
}

}  // namespace napor
