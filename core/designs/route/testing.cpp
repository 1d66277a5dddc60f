#include "designs/route/testing.hpp"

#include <cmath>

#include "catalog/site_rules.hpp"

namespace napor::route {

std::vector<TestSection> testSections(const Brief& brief, const Laid& laid) {
  const double weight = brief.density * gravity;
  const auto count =
      static_cast<std::size_t>(std::max(1.0, std::ceil(laid.length() / site::longestTestSection - 1e-9)));
  const auto boundary = [&](std::size_t i) {
    return laid.length() * static_cast<double>(i) / static_cast<double>(count);
  };
  std::vector<TestSection> sections;
  for (std::size_t i = 0; i < count; ++i) {
    TestSection section{boundary(i), boundary(i + 1), 1e9, -1e9, 0, 0, laid.legAt(boundary(i))};
    // The level to which the preliminary test has to raise the water.
    double testHead = -1e9;
    for (std::size_t leg = section.leg; leg < laid.legs.size() && laid.points[leg].distance < section.to; ++leg) {
      const LaidPoint& start = laid.points[leg];
      const LaidPoint& end = laid.points[leg + 1];
      const std::array inside{std::max(start.distance, section.from), std::min(end.distance, section.to)};
      for (const double distance : inside) {
        const double share = (distance - start.distance) / laid.legs[leg].length;
        const double axis = std::lerp(start.axis, end.axis, share);
        const double head = std::max({std::lerp(start.head, end.head, share), laid.staticHead, axis});
        section.lowest = std::min(section.lowest, axis);
        section.highest = std::max(section.highest, axis);
        testHead = std::max(testHead, axis + site::preliminaryTestFactor * (head - axis));
      }
      const Pipe& pipe = laid.legs[leg].offer->pipe;
      section.volume += circleArea(pipe.bore) * (inside[1] - inside[0]);
      if (pipe.outerDiameter > laid.legs[section.leg].offer->pipe.outerDiameter) section.leg = leg;
    }
    section.workingPressure = weight * (testHead - section.lowest) / site::preliminaryTestFactor;
    sections.push_back(section);
  }
  return sections;
}

std::vector<double> testPressures(const Brief& brief, const Laid& laid, std::span<const TestSection> sections) {
  std::vector<double> pressures(laid.points.size());
  constexpr double rounding = 1e-6;
  for (const TestSection& section : sections) {
    for (std::size_t i = laid.legAt(section.from);
         i < laid.points.size() && laid.points[i].distance <= section.to + rounding; ++i) {
      if (laid.points[i].distance < section.from - rounding) continue;
      const double above = brief.density * gravity * (laid.points[i].axis - section.lowest);
      pressures[i] = std::max({pressures[i], site::preliminaryTestFactor * section.workingPressure - above,
                               site::preliminaryTestFactor * laid.points[i].steadyPressure()});
    }
  }
  return pressures;
}

}  // namespace napor::route
