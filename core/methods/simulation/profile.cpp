#include "methods/simulation/profile.hpp"

#include <algorithm>

#include "base/constants.hpp"

namespace napor::profile {
namespace {

bool readOwnPipe(Sheet& sheet, Section& made) {
  const bool speedGiven = sheet.has(wave::waveSpeed);
  const bool ownFriction = sheet.has(line::frictionFactor);
  // A bore with its wave speed and friction needs no material, and is then not taken for PVC-U.
  const bool bare = speedGiven && ownFriction && sheet.has(section::bore) && !sheet.has(section::pipe) &&
                    !sheet.has(section::material) && !sheet.has(section::outerDiameter) && !sheet.has(section::wall);
  std::optional<Pipe> pipe;
  if (!bare) {
    pipe = section::read(sheet, speedGiven ? section::Needs::Bore : section::Needs::Wall);
    if (!pipe) return false;
    made.material = pipe->material;
    if (!speedGiven) {
      const std::optional<WaveMedium> medium = wave::readMedium(sheet, *pipe);
      if (!medium) return false;
      made.waveSpeed = wave::showSpeed(sheet, *medium, *pipe);
    }
    if (!ownFriction) made.friction = line::readFriction(sheet, *pipe->material);
    if (made.friction) line::roughnessSuits(sheet, *made.friction, pipe->bore);
  }
  made.bore = pipe ? pipe->bore : sheet.number(section::bore);
  made.limits = surge::readClassLimit(sheet, pipe ? &*pipe : nullptr).value_or(surge::Limits{});
  return !sheet.refused();
}

}  // namespace

transient::Stretch Section::at(double flow) const {
  if (!friction) return {length, bore, waveSpeed, givenFactor};
  // In still water λ has no bound, so it is taken at a slow flow instead.
  constexpr double slowest = 0.01;
  return {length, bore, waveSpeed, frictionFactor(*friction, bore, std::max(flow / circleArea(bore), slowest))};
}

std::vector<Section> read(Sheet& sheet) {
  constexpr int pipesWorked = 3;
  std::vector<Section> all;
  int pipes = 0;
  double elevation = sheet.number(startElevation);
  const std::size_t count = sheet.rows(sections).size();
  for (std::size_t row = 0; row < count && !sheet.refused(); ++row) {
    sheet.enterRow(sections, row, pipes < pipesWorked);
    const bool continues = !all.empty() && !section::given(sheet);
    Section made = continues ? all.back() : Section{};
    if (!continues && readOwnPipe(sheet, made)) ++pipes;
    for (const Field& ofPipe : {section::material, rating::pressureClass, line::roughness}) {
      if (continues && sheet.has(ofPipe)) sheet.refuse(section::pipe, "needed-with", {{"other", ofPipe.id}});
    }
    made.waveSpeed = sheet.numberIfGiven(wave::waveSpeed).value_or(made.waveSpeed);
    if (const auto factor = sheet.numberIfGiven(line::frictionFactor)) {
      made.friction.reset();
      made.givenFactor = *factor;
    }
    made.length = sheet.number(common::length);
    made.endElevation = sheet.numberIfGiven(endElevation).value_or(elevation);
    if (!withinLimit(std::abs(made.endElevation - elevation), made.length))
      sheet.refuse(endElevation, "steeper-than-upright");
    elevation = made.endElevation;
    all.push_back(made);
    sheet.leaveRow();
  }
  if (sheet.refused()) all.clear();
  return all;
}

void layOut(std::span<const Section> all, double flow, transient::Pipeline& line) {
  line.stretches.clear();
  for (const Section& each : all) {
    const transient::Stretch stretch = each.at(flow);
    transient::Stretch* last = line.stretches.empty() ? nullptr : &line.stretches.back();
    if (last != nullptr && last->bore == stretch.bore && last->waveSpeed == stretch.waveSpeed &&
        last->frictionFactor == stretch.frictionFactor) {
      last->length += stretch.length;
    } else {
      line.stretches.push_back(stretch);
    }
  }
}

}  // namespace napor::profile
