#include "catalog/materials.hpp"

namespace napor {
namespace {

constexpr Source chemkorProperties{"Chemkor table 3.1"};
constexpr Source prokanProperties{"ProKan table 6.5"};
constexpr Source tkpModuli{"TKP table 8.2"};
constexpr Source tkpFactors{"TKP (8.37)"};
constexpr Source peStandard{"ISO 4427", Standing::TranscribedOnce};
constexpr Source seenOnce{"published data", Standing::TranscribedOnce};
constexpr Source seenTwice{"published data", Standing::TranscribedTwice};
constexpr Source unconfirmed{"published data", Standing::Unconfirmed};
constexpr Source peSurge{"AWWA C906", Standing::TranscribedOnce};
/// These figures are for the block copolymer of sewer pipes; we have none for PP-R itself.
constexpr Source sewerPolypropylene{"ProKan 6", Standing::Unconfirmed};

constexpr Datum polymerRoughness{0.02e-3, "Chemkor (4.6)"};
constexpr Datum metalRoughness{0.15e-3, "Dobromyslov table 2"};
constexpr Datum smoothHazenWilliams{140, ourChoice};
constexpr Datum noSurgeAllowance{1, ourChoice};
constexpr Datum metalPoisson{0.3, ourChoice};

constexpr auto pvcSeries = std::to_array<WallSeries>({{41, 0.63e6}, {33, 0.8e6}, {26, 1e6}, {21, 1.25e6}, {17, 1.6e6}});

// 20·MRS / (1.25·(SDR − 1)) bar, rounded to the standard classes, which end at 25 bar.
constexpr auto pe100Series = std::to_array<WallSeries>({{41, 0.4e6},
                                                        {33, 0.5e6},
                                                        {26, 0.63e6},
                                                        {21, 0.8e6},
                                                        {17.6, 0.95e6},
                                                        {17, 1e6},
                                                        {13.6, 1.25e6},
                                                        {11, 1.6e6},
                                                        {9, 2e6},
                                                        {7.4, 2.5e6},
                                                        {6, 2.5e6}});
constexpr auto pe80Series = std::to_array<WallSeries>({{41, 0.32e6},
                                                       {33, 0.4e6},
                                                       {26, 0.5e6},
                                                       {21, 0.63e6},
                                                       {17.6, 0.75e6},
                                                       {17, 0.8e6},
                                                       {13.6, 1e6},
                                                       {11, 1.25e6},
                                                       {9, 1.6e6},
                                                       {7.4, 2e6},
                                                       {6, 2.5e6}});
constexpr auto ppSeries = std::to_array<WallSeries>({{11, 0}, {7.4, 0}, {6, 0}});

constexpr auto pvcDerating = std::to_array<Point>({{25, 1}, {30, 0.88}, {35, 0.78}, {40, 0.70}, {45, 0.64}});
constexpr auto peDerating = std::to_array<Point>({{20, 1}, {30, 0.87}, {40, 0.74}});

/// What both grades of polyethylene share.
constexpr Material polyethylene(Material grade) {
  grade.polymer = true;
  grade.density = {950, ourChoice};
  grade.roughness = polymerRoughness;
  grade.hazenWilliamsC = smoothHazenWilliams;
  grade.poisson = {0.45, seenOnce};
  grade.recurringSurge = {1.5, peSurge};
  grade.occasionalSurge = {2, peSurge};
  grade.shortTestFactor = {1, tkpFactors};
  grade.corrosionFactor = {0.33, tkpFactors};
  grade.designFactor = {1.25, peStandard};
  grade.classSource = peStandard;
  grade.derating = {peDerating, false, peStandard};
  return grade;
}

}  // namespace

constexpr Material pvcU{
    .id = "pvc-u",
    .spellings = "pvcu upvc pvc нпвх пвх",
    .polymer = true,
    .density = {1400, chemkorProperties},
    .roughness = polymerRoughness,
    .hazenWilliamsC = smoothHazenWilliams,
    .elasticModulus = {3000e6, chemkorProperties},
    .longTermModulus = {1500e6, "Chemkor (4.21)"},
    .poisson = {0.36, chemkorProperties},
    .tensileStrength = {50e6, "Chemkor (4.21)"},
    .surgeModulus = {4000e6, tkpModuli},
    .recurringSurge = {1, {"AWWA C900", Standing::Unconfirmed}},
    .occasionalSurge = {1.6, {"AWWA C900", Standing::TranscribedOnce}},
    .shortTestFactor = {1, ourChoice},
    .minimumStrength = {25e6, "Chemkor 3.2"},
    .designFactor = {2, "Chemkor 3.2"},
    .series = pvcSeries,
    .classSource = "Chemkor table 3.2",
    .derating = {pvcDerating, true, "Chemkor appendix 3"},
};

constexpr Material pe100 = polyethylene({
    .id = "pe-100",
    .spellings = "pe100 пэ100",
    .elasticModulus = {1000e6, seenTwice},
    .longTermModulus = {250e6, seenOnce},
    .tensileStrength = {20e6, seenOnce},
    .surgeModulus = {1000e6, seenTwice},
    .minimumStrength = {10e6, peStandard},
    .series = pe100Series,
});

constexpr Material pe80 = polyethylene({
    .id = "pe-80",
    .spellings = "pe80 пэ80",
    .elasticModulus = {800e6, unconfirmed},
    .longTermModulus = {180e6, unconfirmed},
    .tensileStrength = {18e6, unconfirmed},
    .surgeModulus = {900e6, tkpModuli},
    .minimumStrength = {8e6, peStandard},
    .series = pe80Series,
});

constexpr Material ppR{
    .id = "pp-r",
    .spellings = "ppr ппр",
    .polymer = true,
    .density = {910, sewerPolypropylene},
    .roughness = polymerRoughness,
    .hazenWilliamsC = smoothHazenWilliams,
    .elasticModulus = {1250e6, sewerPolypropylene},
    .longTermModulus = {300e6, unconfirmed},
    .poisson = {0.42, unconfirmed},
    .tensileStrength = {25e6, sewerPolypropylene},
    .surgeModulus = {1250e6, sewerPolypropylene},
    .recurringSurge = noSurgeAllowance,
    .occasionalSurge = noSurgeAllowance,
    .shortTestFactor = {1, ourChoice},
    .series = ppSeries,
};

constexpr Material pp{
    .id = "pp",
    .spellings = "pp пп",
    .polymer = true,
    .density = {910, prokanProperties},
    .roughness = polymerRoughness,
    .hazenWilliamsC = smoothHazenWilliams,
    .elasticModulus = {1250e6, prokanProperties},
    .longTermModulus = {300e6, seenOnce},
    .poisson = {0.42, unconfirmed},
    .tensileStrength = {25e6, prokanProperties},
    .surgeModulus = {1250e6, prokanProperties},
    .recurringSurge = noSurgeAllowance,
    .occasionalSurge = noSurgeAllowance,
    .shortTestFactor = {1, ourChoice},
};

constexpr Material steel{
    .id = "steel",
    .spellings = "steel сталь",
    .density = {7850, ourChoice},
    .roughness = metalRoughness,
    .hazenWilliamsC = {130, ourChoice},
    .elasticModulus = {206e9, tkpModuli},
    .poisson = metalPoisson,
    .surgeModulus = {206e9, tkpModuli},
    .recurringSurge = noSurgeAllowance,
    .occasionalSurge = noSurgeAllowance,
    .shortTestFactor = {0.9, tkpFactors},
    .corrosionFactor = {0.9, tkpFactors},
};

// The 98 GPa of TKP table 8.2 is grey iron's, and would understate the surge in ductile iron.
constexpr Material ductileIron{
    .id = "ductile-iron",
    .spellings = "ductileiron вчшг",
    .density = {7050, seenTwice},
    .roughness = metalRoughness,
    .hazenWilliamsC = smoothHazenWilliams,
    .elasticModulus = {170e9, unconfirmed},
    .poisson = metalPoisson,
    .surgeModulus = {170e9, unconfirmed},
    .recurringSurge = noSurgeAllowance,
    .occasionalSurge = noSurgeAllowance,
    .shortTestFactor = {0.9, tkpFactors},
    .corrosionFactor = {0.9, tkpFactors},
    .classSource = seenOnce,
};

std::span<const Material* const> allMaterials() {
  static constexpr std::array materials{&pvcU, &pe100, &pe80, &ppR, &pp, &steel, &ductileIron};
  static_assert(materials.size() == materialIds.size());
  return materials;
}

const Material& materialOf(std::string_view id) {
  for (const Material* material : allMaterials()) {
    if (material->id == id) return *material;
  }
  return pvcU;
}

}  // namespace napor
