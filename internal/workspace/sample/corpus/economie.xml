<?xml version="1.0" encoding="UTF-8"?>
<!-- Sample of ftbtui. Invented sentences, written and labelled by a language model (model-labelled). Some defects are deliberate. -->
<text>
<SENT nb="1">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="docker" mph="mp" subcat="C">dockers</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">du</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="port" mph="ms" subcat="C">port</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="bloquer" mph="Kms" subcat="">bloqué</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="cargo" mph="ms" subcat="C">cargo</w>
    <AP>
      <w cat="A" ee="A-qual-ms" ei="Ams" lemma="norvégien" mph="ms" subcat="qual">norvégien</w>
    </AP>
  </NP>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="avec">avec</w>
    <NP>
      <w cat="D" ee="D-ind-mp" ei="Dmp" lemma="un" mph="mp" subcat="ind">des</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="conteneur" mph="mp" subcat="C">conteneurs</w>
      <AP>
        <w cat="A" ee="A-qual-mp" ei="Amp" lemma="vide" mph="mp" subcat="qual">vides</w>
      </AP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="2">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="prix" mph="ms" subcat="C">prix</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">du</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="beurre" mph="ms" subcat="C">beurre</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="augmenter" mph="Kms" subcat="">augmenté</w>
  </VN>
  <PP fct="DE-OBJ">
    <w cat="P" ee="P" ei="P" lemma="de">de</w>
    <NP>
      <w cat="D" ee="D-card-mp" ei="Dmp" lemma="14" mph="mp" subcat="card">14</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="%" mph="mp" subcat="C">%</w>
    </NP>
  </PP>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="en">en</w>
    <NP>
      <w cat="D" ee="D-card-ms" ei="Dms" lemma="un" mph="ms" subcat="card">un</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="an" mph="ms" subcat="C">an</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="MOD">
    <w cat="PRO" ee="PRO-dem-3ms" ei="PRO3ms" lemma="ce" mph="3ms" subcat="dem">ce</w>
    <Srel>
      <NP fct="SUJ">
        <w cat="PRO" ee="PRO-rel-3ms" ei="PRO3ms" lemma="qui" mph="3ms" subcat="rel">qui</w>
      </NP>
      <VN>
        <w cat="V" ee="V--P3s" ei="VP3s" lemma="inquiéter" mph="P3s" subcat="">inquiète</w>
      </VN>
      <NP fct="OBJ">
        <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="biscuiterie" mph="fp" subcat="C">biscuiteries</w>
        <AP>
          <w cat="A" ee="A-qual-fp" ei="Afp" lemma="breton" mph="fp" subcat="qual">bretonnes</w>
        </AP>
      </NP>
    </Srel>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="3">
  <NP>
    <w cat="N" ee="N-C-fp" ei="NCfp" lemma="vendange" mph="fp" subcat="C">Vendanges</w>
    <AP>
      <w cat="A" ee="A-qual-fp" ei="Afp" lemma="précoce" mph="fp" subcat="qual">précoces</w>
    </AP>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="dans">dans</w>
      <NP>
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="vallée" mph="fs" subcat="C">vallée</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">du</w>
          <NP>
            <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
            <w cat="N" ee="N-P-ms" ei="NPms" lemma="Rhône" mph="ms" subcat="P">Rhône</w>
          </NP>
        </PP>
      </NP>
    </PP>
  </NP>
</SENT>
<SENT nb="4">
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="«" subcat="W">«</w>
  <VN fct="SUJ">
    <w cat="CL" ee="CL-suj-1mp" ei="CL1mp" lemma="il" mph="1mp" subcat="suj">Nous</w>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
    <w cat="V" ee="V--F1p" ei="VF1p" lemma="vendre" mph="F1p" subcat="">vendrons</w>
  </VN>
  <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="pas" subcat="neg">pas</w>
  <NP fct="OBJ">
    <w cat="D" ee="D-poss-1msp" ei="D1msp" lemma="son" mph="1msp" subcat="poss">notre</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="lait" mph="ms" subcat="C">lait</w>
  </NP>
  <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="à perte">
    <w catint="P">à</w>
    <w catint="N">perte</w>
  </w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="»" subcat="W">»</w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Sint fct="MOD">
    <VN>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="prévenir" mph="Kms" subcat="">prévenu</w>
    </VN>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="président" mph="fs" subcat="C">présidente</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
          <w cat="N" ee="N-C-fs" ei="NCfs" lemma="coopérative" mph="fs" subcat="C">coopérative</w>
        </NP>
      </PP>
    </NP>
  </Sint>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="5">
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="faute de">
      <w catint="N">Faute</w>
      <w catint="P">de</w>
    </w>
    <NP>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="repreneur" mph="ms" subcat="C">repreneur</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="papeterie" mph="fs" subcat="C">papeterie</w>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <Srel>
      <NP fct="SUJ">
        <w cat="PRO" ee="PRO-rel-3fs" ei="PRO3fs" lemma="qui" mph="3fs" subcat="rel">qui</w>
      </NP>
      <VN>
        <w cat="V" ee="V--I3s" ei="VI3s" lemma="employer" mph="I3s" subcat="">employait</w>
      </VN>
      <w cat="ADV" ee="ADV" ei="ADV" lemma="encore">encore</w>
      <NP fct="OBJ">
        <w cat="D" ee="D-card-fp" ei="Dfp" lemma="240" mph="fp" subcat="card">240</w>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="personne" mph="fp" subcat="C">personnes</w>
      </NP>
      <PP fct="MOD">
        <w cat="P" ee="P" ei="P" lemma="à">au</w>
        <NP>
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="début" mph="ms" subcat="C">début</w>
          <PP>
            <w cat="P" ee="P" ei="P" lemma="de">de</w>
            <NP>
              <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">l'</w>
              <w cat="N" ee="N-C-fs" ei="NCfs" lemma="année" mph="fs" subcat="C">année</w>
            </NP>
          </PP>
        </NP>
      </PP>
    </Srel>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  </NP>
  <VN>
    <w cat="V" ee="V--F3s" ei="VF3s" lemma="être" mph="F3s" subcat="">sera</w>
    <w cat="V" ee="V--Kfs" ei="VKfs" lemma="fermer" mph="Kfs" subcat="">fermée</w>
  </VN>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="en">en</w>
    <NP>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="octobre" mph="ms" subcat="C">octobre</w>
    </NP>
  </PP>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
    <Sint>
      <NP fct="SUJ">
        <w cat="D" ee="D-poss-3fps" ei="D3fps" lemma="son" mph="3fps" subcat="poss">ses</w>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="machine" mph="fp" subcat="C">machines</w>
      </NP>
      <VN>
        <w cat="V" ee="V--F3p" ei="VF3p" lemma="être" mph="F3p" subcat="">seront</w>
        <w cat="V" ee="V--Kfp" ei="VKfp" lemma="vendre" mph="Kfp" subcat="">vendues</w>
      </VN>
      <PP fct="MOD">
        <w cat="P" ee="P" ei="P" lemma="à">aux</w>
        <NP>
          <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def"/>
          <w cat="N" ee="N-C-fp" ei="NCfp" lemma="enchère" mph="fp" subcat="C">enchères</w>
        </NP>
      </PP>
    </Sint>
  </COORD>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="6">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">La</w>
    <w cat="N" compound="yes" ee="N-C-fs" ei="NCfs" lemma="banque centrale" mph="fs" subcat="C">
      <w catint="N">banque</w>
      <w catint="A">centrale</w>
    </w>
  </NP>
  <VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">n'</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="pas" subcat="neg">pas</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="toucher" mph="Kms" subcat="">touché</w>
  </VN>
  <PP fct="A-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <NP>
      <w cat="D" ee="D-poss-3mps" ei="D3mps" lemma="son" mph="3mps" subcat="poss">ses</w>
      <w cat="N" compound="yes" ee="N-C-mp" ei="NCmp" lemma="taux d'intérêt" mph="mp" subcat="C">
        <w catint="N">taux</w>
        <w catint="P">d'</w>
        <w catint="N">intérêt</w>
      </w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="en dépit de">
      <w catint="P">en</w>
      <w catint="N">dépit</w>
      <w catint="P">du</w>
    </w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="ralentissement" mph="ms" subcat="C">ralentissement</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">l'</w>
          <w cat="N" ee="N-C-fs" ei="NCfs" lemma="activité" mph="fs" subcat="C">activité</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="7">
  <VN fct="SUJ">
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="falloir" mph="P3s" subcat="">Faut</w>
    <w cat="CL" ee="CL-suj-3ms" ei="CL3ms" lemma="il" mph="3ms" subcat="suj">-il</w>
  </VN>
  <VPinf fct="OBJ">
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="rouvrir" mph="W" subcat="">rouvrir</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
      <w cat="A" ee="A-qual-fp" ei="Afp" lemma="petit" mph="fp" subcat="qual">petites</w>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="ligne" mph="fp" subcat="C">lignes</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="chemin de fer" mph="ms" subcat="C">
            <w catint="N">chemin</w>
            <w catint="P">de</w>
            <w catint="N">fer</w>
          </w>
        </NP>
      </PP>
    </NP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="?" subcat="S">?</w>
</SENT>
<SENT nb="8">
  <NP fct="SUJ">
    <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="près de">
      <w catint="ADV">Près</w>
      <w catint="P">de</w>
    </w>
    <w cat="D" compound="yes" ee="D-card-mp" ei="Dmp" lemma="12 000" mph="mp" subcat="card">
      <w catint="D">12</w>
      <w catint="D">000</w>
    </w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="foyer" mph="mp" subcat="C">foyers</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="être" mph="Kms" subcat="">été</w>
    <w cat="V" ee="V--Kmp" ei="VKmp" lemma="priver" mph="Kmp" subcat="">privés</w>
  </VN>
  <PP fct="DE-OBJ">
    <w cat="P" ee="P" ei="P" lemma="de">de</w>
    <NP>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="courant" mph="ms" subcat="C">courant</w>
    </NP>
  </PP>
  <NP fct="MOD">
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="mardi" mph="ms" subcat="C">mardi</w>
  </NP>
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="à la suite de">
      <w catint="P">à</w>
      <w catint="D">la</w>
      <w catint="N">suite</w>
      <w catint="P">d'</w>
    </w>
    <NP>
      <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="incendie" mph="ms" subcat="C">incendie</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="dans">dans</w>
        <NP>
          <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="transformateur" mph="ms" subcat="C">transformateur</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="9">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="routier" mph="mp" subcat="C">routiers</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="réclamer" mph="P3p" subcat="">réclament</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="prime" mph="fs" subcat="C">prime</w>
  </NP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="mais" subcat="C">mais</w>
    <Sint>
      <NP fct="SUJ">
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="patronat" mph="ms" subcat="C">patronat</w>
      </NP>
      <VN fct="OBJ/A-OBJ">
        <w cat="CL" ee="CL-obj-3fs" ei="CL3fs" lemma="le" mph="3fs" subcat="obj">la</w>
        <w cat="CL" ee="CL-obj-3mp" ei="CL3mp" lemma="lui" mph="3mp" subcat="obj">leur</w>
        <w cat="V" ee="V--P3s" ei="VP3s" lemma="refuser" mph="P3s" subcat="">refuse</w>
      </VN>
    </Sint>
  </COORD>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="10">
  <VPpart fct="MOD">
    <w cat="V" ee="V--Kfs" ei="VKfs" lemma="fonder" mph="Kfs" subcat="">Fondée</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="par">par</w>
      <NP>
        <w cat="D" ee="D-card-fp" ei="Dfp" lemma="deux" mph="fp" subcat="card">deux</w>
        <w cat="A" ee="A-qual-fp" ei="Afp" lemma="ancien" mph="fp" subcat="qual">anciennes</w>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="infirmier" mph="fp" subcat="C">infirmières</w>
      </NP>
    </PP>
  </VPpart>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-dem-fs" ei="Dfs" lemma="ce" mph="fs" subcat="dem">cette</w>
    <w cat="N" compound="yes" ee="N-C-fs" ei="NCfs" lemma="start-up" mph="fs" subcat="C">
      <w catint="ET">start</w>
      <w catint="PONCT">-</w>
      <w catint="ET">up</w>
    </w>
    <AP>
      <w cat="A" ee="A-qual-fs" ei="Afs" lemma="lillois" mph="fs" subcat="qual">lilloise</w>
    </AP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="louer" mph="P3s" subcat="">loue</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-part-ms" ei="Dms" lemma="du" mph="ms" subcat="part">du</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="matériel" mph="ms" subcat="C">matériel</w>
    <AP>
      <w cat="A" ee="A-qual-ms" ei="Ams" lemma="médical" mph="ms" subcat="qual">médical</w>
    </AP>
  </NP>
  <PP fct="A-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">aux</w>
    <NP>
      <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def"/>
      <w cat="N" compound="yes" ee="N-C-fp" ei="NCfp" lemma="maison de retraite" mph="fp" subcat="C">
        <w catint="N">maisons</w>
        <w catint="P">de</w>
        <w catint="N">retraite</w>
      </w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="11">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="plan" mph="ms" subcat="C">plan</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">d'</w>
      <NP>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="économie" mph="fp" subcat="C">économies</w>
      </NP>
    </PP>
    <Srel>
      <PP fct="A-OBJ">
        <w cat="P" ee="P" ei="P" lemma="à"/>
        <NP>
          <w cat="PRO" ee="PRO-rel-3ms" ei="PRO3ms" lemma="lequel" mph="3ms" subcat="rel">auquel</w>
        </NP>
      </PP>
      <VN>
        <w cat="CL" ee="CL-refl-3mp" ei="CL3mp" lemma="se" mph="3mp" subcat="refl">s'</w>
        <w cat="V" ee="V--P3p" ei="VP3p" lemma="opposer" mph="P3p" subcat="">opposent</w>
      </VN>
      <NP fct="SUJ">
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="syndicat" mph="mp" subcat="C">syndicats</w>
      </NP>
    </Srel>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="prévoir" mph="P3s" subcat="">prévoit</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="fermeture" mph="fs" subcat="C">fermeture</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="D" ee="D-card-fp" ei="Dfp" lemma="trente" mph="fp" subcat="card">trente</w>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="agence" mph="fp" subcat="C">agences</w>
        <AP>
          <w>rurales</w>
        </AP>
      </NP>
    </PP>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="12">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">La</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="récolte" mph="fs" subcat="C">récolte</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="N" compound="yes" ee="N-C-fp" ei="NCfp" lemma="pomme de terre" mph="fp" subcat="C">
          <w catint="N">pommes</w>
          <w catint="P">de</w>
          <w catint="N">terre</w>
        </w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="CL" ee="CL-refl-3fs" ei="CL3fs" lemma="se" mph="3fs" subcat="refl">s'</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="annoncer" mph="P3s" subcat="">annonce</w>
  </VN>
  <AP fct="ATS">
    <w cat="A" ee="A-qual-fs" ei="Afs" lemma="abondant" mph="fs" subcat="qual">abondante</w>
  </AP>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="en">en</w>
    <NP>
      <w cat="N" ee="N-P-fs" ei="NPfs" lemma="Picardie" mph="fs" subcat="P">Picardie</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="13">
  <Ssub fct="MOD">
    <w cat="C" ee="C-S" ei="CS" lemma="si" subcat="S">Si</w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="niveau" mph="ms" subcat="C">niveau</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">du</w>
        <NP>
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
          <w cat="N" ee="N-P-ms" ei="NPms" lemma="Rhin" mph="ms" subcat="P">Rhin</w>
        </NP>
      </PP>
    </NP>
    <VN>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="continuer" mph="P3s" subcat="">continue</w>
    </VN>
    <VPinf fct="OBJ">
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <VN>
        <w cat="V" ee="V--W" ei="VW" lemma="baisser" mph="W" subcat="">baisser</w>
      </VN>
    </VPinf>
  </Ssub>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
    <w cat="N" ee="N-C-fp" ei="NCfp" lemma="péniche" mph="fp" subcat="C">péniches</w>
  </NP>
  <VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
    <w cat="V" ee="V--F3p" ei="VF3p" lemma="pouvoir" mph="F3p" subcat="">pourront</w>
  </VN>
  <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="plus" subcat="neg">plus</w>
  <VPinf fct="OBJ">
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="emporter" mph="W" subcat="">emporter</w>
    </VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="que" subcat="neg">qu'</w>
    <NP fct="OBJ">
      <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="tiers" mph="ms" subcat="C">tiers</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="D" ee="D-poss-3fsp" ei="D3fsp" lemma="son" mph="3fsp" subcat="poss">leur</w>
          <w cat="N" ee="N-C-fs" ei="NCfs" lemma="cargaison" mph="fs" subcat="C">cargaison</w>
        </NP>
      </PP>
    </NP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
    <Sint>
      <NP fct="SUJ">
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="céréalier" mph="mp" subcat="C">céréaliers</w>
        <AP>
          <w cat="A" ee="A-qual-mp" ei="Amp" lemma="alsacien" mph="mp" subcat="qual">alsaciens</w>
        </AP>
      </NP>
      <VN>
        <w cat="V" ee="V--F3p" ei="VF3p" lemma="devoir" mph="F3p" subcat="">devront</w>
      </VN>
      <VPinf fct="OBJ">
        <VN>
          <w cat="CL" ee="CL-refl-3mp" ei="CL3mp" lemma="se" mph="3mp" subcat="refl">se</w>
          <w cat="V" ee="V--W" ei="VW" lemma="rabattre" mph="W" subcat="">rabattre</w>
        </VN>
        <PP fct="P-OBJ">
          <w cat="P" ee="P" ei="P" lemma="sur">sur</w>
          <NP>
            <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
            <w cat="N" ee="N-C-ms" ei="NCms" lemma="camion" mph="ms" subcat="C">camion</w>
          </NP>
        </PP>
      </VPinf>
    </Sint>
  </COORD>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="14">
  <NP fct="SUJ">
    <w cat="D" ee="D-neg-ms" ei="Dms" lemma="aucun" mph="ms" subcat="neg">Aucun</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="accord" mph="ms" subcat="C">accord</w>
  </NP>
  <VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">n'</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="être" mph="Kms" subcat="">été</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="trouver" mph="Kms" subcat="">trouvé</w>
  </VN>
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="à l'issue de">
      <w catint="P">à</w>
      <w catint="D">l'</w>
      <w catint="N">issue</w>
      <w catint="P">de</w>
    </w>
    <NP>
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="A" ee="A-ord-fs" ei="Afs" lemma="troisième" mph="fs" subcat="ord">troisième</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="séance" mph="fs" subcat="C">séance</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="N" ee="N-C-fp" ei="NCfp" lemma="négociation" mph="fp" subcat="C">négociations</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="15">
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="à">À</w>
    <NP>
      <w cat="N" compound="yes" ee="N-P-ms" ei="NPms" lemma="Saint-Nazaire" mph="ms" subcat="P">
        <w catint="A">Saint</w>
        <w catint="PONCT">-</w>
        <w catint="N">Nazaire</w>
      </w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" compound="yes" ee="N-C-mp" ei="NCmp" lemma="chantier naval" mph="mp" subcat="C">
      <w catint="N">chantiers</w>
      <w catint="A">navals</w>
    </w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="chercher" mph="P3p" subcat="">cherchent</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-ind-mp" ei="Dmp" lemma="un" mph="mp" subcat="ind">des</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="soudeur" mph="mp" subcat="C">soudeurs</w>
  </NP>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
    <VN fct="OBJ">
      <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">n'</w>
      <w cat="CL" ee="CL-obj-3mp" ei="CL3mp" lemma="en" mph="3mp" subcat="obj">en</w>
      <w cat="V" ee="V--P3p" ei="VP3p" lemma="trouver" mph="P3p" subcat="">trouvent</w>
    </VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="guère" subcat="neg">guère</w>
  </COORD>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="16">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="chiffre d'affaires" mph="ms" subcat="C">
      <w catint="N">chiffre</w>
      <w catint="P">d'</w>
      <w catint="N">affaires</w>
    </w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">du</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="groupe" mph="ms" subcat="C">groupe</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="atteindre" mph="Kms" subcat="">atteint</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" compound="yes" ee="D-card-mp" ei="Dmp" lemma="3,2" mph="mp" subcat="card">
      <w catint="D">3</w>
      <w catint="PONCT">,</w>
      <w catint="D">2</w>
    </w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="milliard" mph="mp" subcat="C">milliards</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">d'</w>
      <NP>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="euro" mph="mp" subcat="C">euros</w>
      </NP>
    </PP>
  </NP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="grâce à">
      <w catint="N">grâce</w>
      <w catint="P">aux</w>
    </w>
    <NP>
      <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def"/>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="vente" mph="fp" subcat="C">ventes</w>
      <VPpart>
        <w cat="V" ee="V--Kfp" ei="VKfp" lemma="réaliser" mph="Kfp" subcat="">réalisées</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="en">en</w>
          <NP>
            <w cat="N" ee="N-P-fs" ei="NPfs" lemma="Asie" mph="fs" subcat="P">Asie</w>
          </NP>
        </PP>
      </VPpart>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="17">
  <VN fct="SUJ">
    <w cat="CL" ee="CL-suj-3ms" ei="CL3ms" lemma="il" mph="3ms" subcat="suj">On</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="ignorer" mph="P3s" subcat="">ignore</w>
  </VN>
  <w cat="ADV" ee="ADV" ei="ADV" lemma="encore">encore</w>
  <Ssub fct="OBJ">
    <w cat="C" ee="C-S" ei="CS" lemma="si" subcat="S">si</w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="assureur" mph="mp" subcat="C">assureurs</w>
    </NP>
    <VN>
      <w cat="V" ee="V--F3p" ei="VF3p" lemma="indemniser" mph="F3p" subcat="">indemniseront</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="arboriculteur" mph="mp" subcat="C">arboriculteurs</w>
      <Srel>
        <PP>
          <w cat="PRO" ee="PRO-rel-3mp" ei="PRO3mp" lemma="dont" mph="3mp" subcat="rel">dont</w>
        </PP>
        <NP fct="SUJ">
          <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="verger" mph="mp" subcat="C">vergers</w>
        </NP>
        <VN>
          <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
          <w cat="V" ee="V--Kms" ei="VKms" lemma="geler" mph="Kms" subcat="">gelé</w>
        </VN>
        <PP fct="MOD">
          <w cat="P" ee="P" ei="P" lemma="en">en</w>
          <NP>
            <w cat="N" ee="N-C-ms" ei="NCms" lemma="avril" mph="ms" subcat="C">avril</w>
          </NP>
        </PP>
      </Srel>
    </NP>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="18">
  <VPpart fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="en">En</w>
    <VN>
      <w cat="V" ee="V--G" ei="VG" lemma="éteindre" mph="G" subcat="">éteignant</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-poss-3mps" ei="D3mps" lemma="son" mph="3mps" subcat="poss">ses</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="four" mph="mp" subcat="C">fours</w>
    </NP>
    <NP fct="MOD">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="dimanche" mph="ms" subcat="C">dimanche</w>
    </NP>
  </VPpart>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="tuilerie" mph="fs" subcat="C">tuilerie</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="espérer" mph="P3s" subcat="">espère</w>
  </VN>
  <VPinf fct="OBJ">
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="alléger" mph="W" subcat="">alléger</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-poss-3fss" ei="D3fss" lemma="son" mph="3fss" subcat="poss">sa</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="facture" mph="fs" subcat="C">facture</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="gaz" mph="ms" subcat="C">gaz</w>
        </NP>
      </PP>
    </NP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="19">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="ménage" mph="mp" subcat="C">ménages</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="épargner" mph="P3p" subcat="">épargnent</w>
  </VN>
  <w cat="ADV" ee="ADV" ei="ADV" lemma="davantage">davantage</w>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
    <VN>
      <w cat="V" ee="V--P3p" ei="VP3p" lemma="emprunter" mph="P3p" subcat="">empruntent</w>
    </VN>
    <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="de moins en moins">
      <w catint="P">de</w>
      <w catint="ADV">moins</w>
      <w catint="P">en</w>
      <w catint="ADV">moins</w>
    </w>
  </COORD>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="20">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">La</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="ministre" mph="fs" subcat="C">ministre</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">des</w>
      <NP>
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="transport" mph="mp" subcat="C">transports</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="demander" mph="Kms" subcat="">demandé</w>
  </VN>
  <PP fct="A-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">aux</w>
    <NP>
      <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def"/>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="société" mph="fp" subcat="C">sociétés</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">d'</w>
        <NP>
          <w cat="N" ee="N-C-fp" ei="NCfp" lemma="autoroute" mph="fp" subcat="C">autoroutes</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <VPinf fct="OBJ">
    <w cat="P" ee="P" ei="P" lemma="de">de</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="geler" mph="W" subcat="">geler</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-poss-3mpp" ei="D3mpp" lemma="son" mph="3mpp" subcat="poss">leurs</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="tarif" mph="mp" subcat="C">tarifs</w>
    </NP>
    <PP fct="MOD">
      <w cat="P" compound="yes" ee="P" ei="P" lemma="jusqu'à">
        <w catint="P">jusqu'</w>
        <w catint="P">au</w>
      </w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="printemps" mph="ms" subcat="C">printemps</w>
      </NP>
    </PP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <VPinf fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="sans">sans</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="préciser" mph="W" subcat="">préciser</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="sanction" mph="fp" subcat="C">sanctions</w>
      <Srel>
        <NP fct="OBJ">
          <w cat="PRO" ee="PRO-rel-3fp" ei="PRO3fp" lemma="que" mph="3fp" subcat="rel">qu'</w>
        </NP>
        <VN fct="SUJ">
          <w cat="CL" ee="CL-suj-3fp" ei="CL3fp" lemma="il" mph="3fp" subcat="suj">elles</w>
          <w cat="V" ee="V--C3p" ei="VC3p" lemma="encourir" mph="C3p" subcat="">encourraient</w>
        </VN>
        <PP fct="MOD">
          <w cat="P" compound="yes" ee="P" ei="P" lemma="en cas de">
            <w catint="P">en</w>
            <w catint="N">cas</w>
            <w catint="P">de</w>
          </w>
          <NP>
            <w cat="N" ee="N-C-ms" ei="NCms" lemma="refus" mph="ms" subcat="C">refus</w>
          </NP>
        </PP>
      </Srel>
    </NP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="21">
  <NP fct="SUJ">
    <w cat="PRO" ee="PRO-int-3ms" ei="PRO3ms" lemma="qui" mph="3ms" subcat="int">Qui</w>
  </NP>
  <VN>
    <w cat="V" ee="V--F3s" ei="VF3s" lemma="payer" mph="F3s" subcat="">paiera</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="dépollution" mph="fs" subcat="C">dépollution</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">l'</w>
        <w cat="A" ee="A-qual-fs" ei="Afs" lemma="ancien" mph="fs" subcat="qual">ancienne</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="raffinerie" mph="fs" subcat="C">raffinerie</w>
      </NP>
    </PP>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="?" subcat="S">?</w>
</SENT>
<SENT nb="22">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="conseil d'administration" mph="ms" subcat="C">
      <w catint="N">conseil</w>
      <w catint="P">d'</w>
      <w catint="N">administration</w>
    </w>
  </NP>
  <VN>
    <w cat="CL" ee="CL-refl-3ms" ei="CL3ms" lemma="se" mph="3ms" subcat="refl">se</w>
    <w cat="V" ee="V--F3s" ei="VF3s" lemma="réunir" mph="F3s" subcat="">réunira</w>
  </VN>
  <NP fct="MOD">
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="jeudi" mph="ms" subcat="C">jeudi</w>
  </NP>
  <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="à huis clos">
    <w catint="P">à</w>
    <w catint="N">huis</w>
    <w catint="A">clos</w>
  </w>
  <VPinf fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="afin de">
      <w catint="P">afin</w>
      <w catint="P">d'</w>
    </w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="examiner" mph="W" subcat="">examiner</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
      <w cat="A" ee="A-card-fp" ei="Afp" lemma="deux" mph="fp" subcat="card">deux</w>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="offre" mph="fp" subcat="C">offres</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="rachat" mph="ms" subcat="C">rachat</w>
        </NP>
      </PP>
    </NP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="23">
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="sur">Sur</w>
    <NP>
      <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="marché" mph="mp" subcat="C">marchés</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="N" ee="N-P-fs" ei="NPfs" lemma="Provence" mph="fs" subcat="P">Provence</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="kilo" mph="ms" subcat="C">kilo</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="cerise" mph="fp" subcat="C">cerises</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="coûter" mph="P3s" subcat="">coûte</w>
  </VN>
  <w cat="ADV" ee="ADV" ei="ADV" lemma="désormais">désormais</w>
  <AdP fct="MOD">
    <w cat="ADV" ee="ADV" ei="ADV" lemma="aussi">aussi</w>
    <w cat="ADV" ee="ADV" ei="ADV" lemma="cher">cher</w>
    <Ssub>
      <w cat="C" ee="C-S" ei="CS" lemma="que" subcat="S">qu'</w>
      <NP>
        <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="poulet" mph="ms" subcat="C">poulet</w>
        <AP>
          <w cat="A" ee="A-qual-ms" ei="Ams" lemma="fermier" mph="ms" subcat="qual">fermier</w>
        </AP>
      </NP>
    </Ssub>
  </AdP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="24">
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="«" subcat="W">«</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-poss-1mss" ei="D1mss" lemma="son" mph="1mss" subcat="poss">Mon</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="banquier" mph="ms" subcat="C">banquier</w>
  </NP>
  <VN fct="A-OBJ">
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
    <w cat="CL" ee="CL-obj-1ms" ei="CL1ms" lemma="me" mph="1ms" subcat="obj">me</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="répondre" mph="P3s" subcat="">répond</w>
  </VN>
  <w cat="ADV" ee="ADV" ei="ADV" lemma="même">même</w>
  <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="plus" subcat="neg">plus</w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="»" subcat="W">»</w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Sint fct="MOD">
    <VN>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="soupirer" mph="P3s" subcat="">soupire</w>
    </VN>
    <NP fct="SUJ">
      <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="menuisier" mph="ms" subcat="C">menuisier</w>
      <VPpart>
        <w cat="V" ee="V--Kms" ei="VKms" lemma="installer" mph="Kms" subcat="">installé</w>
        <PP>
          <w cat="P" compound="yes" ee="P" ei="P" lemma="près de">
            <w catint="ADV">près</w>
            <w catint="P">d'</w>
          </w>
          <NP>
            <w cat="N" ee="N-P-ms" ei="NPms" lemma="Aurillac" mph="ms" subcat="P">Aurillac</w>
          </NP>
        </PP>
      </VPpart>
    </NP>
  </Sint>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="25">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="chômage" mph="ms" subcat="C">chômage</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">des</w>
      <NP>
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="jeune" mph="mp" subcat="C">jeunes</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="ADVP" ee="ADV" ei="ADV" lemma="légèrement">légèrement</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="reculer" mph="Kms" subcat="">reculé</w>
  </VN>
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="au cours de">
      <w catint="P">au</w>
      <w catint="D"/>
      <w catint="N">cours</w>
      <w catint="P">du</w>
    </w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
      <w cat="A" ee="A-ord-ms" ei="Ams" lemma="deuxième" mph="ms" subcat="ord">deuxième</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="trimestre" mph="ms" subcat="C">trimestre</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="26">
  <VN fct="SUJ">
    <w cat="CL" ee="CL-suj-3ms" ei="CL3ms" lemma="il" mph="3ms" subcat="suj">Il</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="être" mph="P3s" subcat="">est</w>
  </VN>
  <AP fct="ATS">
    <w cat="ADV" ee="ADV" ei="ADV" lemma="peu">peu</w>
    <w cat="A" ee="A-qual-ms" ei="Ams" lemma="probable" mph="ms" subcat="qual">probable</w>
  </AP>
  <Ssub fct="OBJ">
    <w cat="C" ee="C-S" ei="CS" lemma="que" subcat="S">que</w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="parc" mph="ms" subcat="C">parc</w>
      <AP>
        <w cat="A" ee="A-qual-ms" ei="Ams" lemma="éolien" mph="ms" subcat="qual">éolien</w>
      </AP>
    </NP>
    <VN>
      <w cat="V" ee="V--S3s" ei="VS3s" lemma="être" mph="S3s" subcat="">soit</w>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="raccorder" mph="Kms" subcat="">raccordé</w>
    </VN>
    <PP fct="A-OBJ">
      <w cat="P" ee="P" ei="P" lemma="à">au</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="réseau" mph="ms" subcat="C">réseau</w>
      </NP>
    </PP>
    <PP fct="MOD">
      <w cat="P" ee="P" ei="P" lemma="avant">avant</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="hiver" mph="ms" subcat="C">hiver</w>
      </NP>
    </PP>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="27">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="ostréiculteur" mph="mp" subcat="C">ostréiculteurs</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">du</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="bassin" mph="ms" subcat="C">bassin</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">d'</w>
          <NP>
            <w cat="N" ee="N-P-ms" ei="NPms" lemma="Arcachon" mph="ms" subcat="P">Arcachon</w>
          </NP>
        </PP>
      </NP>
    </PP>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <Srel>
      <NP fct="SUJ">
        <w cat="PRO" ee="PRO-rel-3mp" ei="PRO3mp" lemma="qui" mph="3mp" subcat="rel">qui</w>
      </NP>
      <VN>
        <w cat="V" ee="V--P3p" ei="VP3p" lemma="réaliser" mph="P3p" subcat="">réalisent</w>
      </VN>
      <NP fct="OBJ">
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="moitié" mph="fs" subcat="C">moitié</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">de</w>
          <NP>
            <w cat="D" ee="D-poss-3fpp" ei="D3fpp" lemma="son" mph="3fpp" subcat="poss">leurs</w>
            <w cat="N" ee="N-C-fp" ei="NCfp" lemma="recette" mph="fp" subcat="C">recettes</w>
          </NP>
        </PP>
      </NP>
      <PP fct="MOD">
        <w cat="P" ee="P" ei="P" lemma="pendant">pendant</w>
        <NP>
          <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
          <w cat="N" ee="N-C-fp" ei="NCfp" lemma="fête" mph="fp" subcat="C">fêtes</w>
        </NP>
      </PP>
    </Srel>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="redouter" mph="P3p" subcat="">redoutent</w>
  </VN>
  <Ssub fct="OBJ">
    <w cat="C" ee="C-S" ei="CS" lemma="que" subcat="S">qu'</w>
    <NP fct="SUJ">
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="A" ee="A-qual-fs" ei="Afs" lemma="nouveau" mph="fs" subcat="qual">nouvelle</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="interdiction" mph="fs" subcat="C">interdiction</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="N" ee="N-C-fs" ei="NCfs" lemma="vente" mph="fs" subcat="C">vente</w>
        </NP>
      </PP>
    </NP>
    <VN>
      <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
      <w cat="V" ee="V--S3s" ei="VS3s" lemma="détourner" mph="S3s" subcat="">détourne</w>
    </VN>
    <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="pour de bon">
      <w catint="P">pour</w>
      <w catint="P">de</w>
      <w catint="A">bon</w>
    </w>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="client" mph="mp" subcat="C">clients</w>
    </NP>
    <PP fct="DE-OBJ">
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="D" ee="D-poss-3mpp" ei="D3mpp" lemma="son" mph="3mpp" subcat="poss">leurs</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="étal" mph="mp" subcat="C">étals</w>
      </NP>
    </PP>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="28">
  <NP>
    <w cat="A" ee="A-qual-fs" ei="Afs" lemma="nouveau" mph="fs" subcat="qual">Nouvelle</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="journée" mph="fs" subcat="C">journée</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="grève" mph="fs" subcat="C">grève</w>
      </NP>
    </PP>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="chez">chez</w>
      <NP>
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
        <w cat="N" compound="yes" ee="N-C-mp" ei="NCmp" lemma="aiguilleur du ciel" mph="mp" subcat="C">
          <w catint="N">aiguilleurs</w>
          <w catint="P">du</w>
          <w catint="D"/>
          <w catint="N">ciel</w>
        </w>
      </NP>
    </PP>
  </NP>
</SENT>
<SENT nb="29">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">L'</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="usine" mph="fs" subcat="C">usine</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="tourner" mph="P3s" subcat="">tourne</w>
  </VN>
  <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="au ralenti">
    <w catint="P">au</w>
    <w catint="D"/>
    <w catint="N">ralenti</w>
  </w>
  <Ssub fct="MOD">
    <w cat="C" compound="yes" ee="C-S" ei="CS" lemma="parce que" subcat="S">
      <w catint="C">parce</w>
      <w catint="C">que</w>
    </w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="composant" mph="mp" subcat="C">composants</w>
      <VPpart>
        <w cat="V" ee="V--Kmp" ei="VKmp" lemma="commander" mph="Kmp" subcat="">commandés</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="en">en</w>
          <NP>
            <w cat="N" ee="N-P-fs" ei="NPfs" lemma="Corée" mph="fs" subcat="P">Corée</w>
          </NP>
        </PP>
      </VPpart>
    </NP>
    <VN>
      <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
      <w cat="V" ee="V--P3p" ei="VP3p" lemma="être" mph="P3p" subcat="">sont</w>
      <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="jamais" subcat="neg">jamais</w>
      <w cat="V" ee="V--Kmp" ei="VKmp" lemma="arriver" mph="Kmp" subcat="">arrivés</w>
    </VN>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="30">
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="selon">Selon</w>
    <NP>
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" compound="yes" ee="N-C-fs" ei="NCfs" lemma="chambre de commerce" mph="fs" subcat="C">
        <w catint="N">chambre</w>
        <w catint="P">de</w>
        <w catint="N">commerce</w>
      </w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-card-fs" ei="Dfs" lemma="un" mph="fs" subcat="card">une</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="boutique" mph="fs" subcat="C">boutique</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="sur">sur</w>
      <NP>
        <w cat="PRO" ee="PRO-card-fp" ei="PROfp" lemma="six" mph="fp" subcat="card">six</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="rester" mph="P3s" subcat="">reste</w>
  </VN>
  <AP fct="ATS">
    <w cat="A" ee="A-qual-fs" ei="Afs" lemma="inoccupé" mph="fs" subcat="qual">inoccupée</w>
  </AP>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="dans">dans</w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="centre-ville" mph="ms" subcat="C">
        <w catint="N">centre</w>
        <w catint="PONCT">-</w>
        <w catint="N">ville</w>
      </w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="31">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="actionnaire" mph="mp" subcat="C">actionnaires</w>
    <AP>
      <w cat="A" ee="A-qual-mp" ei="Amp" lemma="minoritaire" mph="mp" subcat="qual">minoritaires</w>
    </AP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="juger" mph="P3p" subcat="">jugent</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="proposition" mph="fs" subcat="C">proposition</w>
  </NP>
  <AP fct="ATO">
    <w cat="A" ee="A-qual-fs" ei="Afs" lemma="insuffisant" mph="fs" subcat="qual">insuffisante</w>
  </AP>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
    <VN>
      <w cat="V" ee="V--P3p" ei="VP3p" lemma="menacer" mph="P3p" subcat="">menacent</w>
    </VN>
    <VPinf fct="DE-OBJ">
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <VN>
        <w cat="V" ee="V--W" ei="VW" lemma="saisir" mph="W" subcat="">saisir</w>
      </VN>
      <NP fct="OBJ">
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="justice" mph="fs" subcat="C">justice</w>
      </NP>
    </VPinf>
  </COORD>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="32">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="train" mph="ms" subcat="C">train</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="nuit" mph="fs" subcat="C">nuit</w>
      </NP>
    </PP>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="pour">pour</w>
      <NP>
        <w cat="N" ee="N-P-ms" ei="NPms" lemma="Briançon" mph="ms" subcat="P">Briançon</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="afficher" mph="P3s" subcat="">affiche</w>
  </VN>
  <AP fct="ATS">
    <w cat="A" ee="A-qual-ms" ei="Ams" lemma="complet" mph="ms" subcat="qual">complet</w>
  </AP>
  <NP fct="MOD">
    <w cat="A" ee="A-ind-mp" ei="Amp" lemma="tout" mph="mp" subcat="ind">tous</w>
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="vendredi" mph="mp" subcat="C">vendredis</w>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="33">
  <VPinf fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="pour">Pour</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="attirer" mph="W" subcat="">attirer</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-ind-mp" ei="Dmp" lemma="un" mph="mp" subcat="ind">des</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="saisonnier" mph="mp" subcat="C">saisonniers</w>
    </NP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-ind-mp" ei="Dmp" lemma="certain" mph="mp" subcat="ind">certains</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="hôtelier" mph="mp" subcat="C">hôteliers</w>
    <AP>
      <w cat="A" ee="A-qual-mp" ei="Amp" lemma="savoyard" mph="mp" subcat="qual">savoyards</w>
    </AP>
  </NP>
  <VN fct="A-OBJ">
    <w cat="CL" ee="CL-obj-3mp" ei="CL3mp" lemma="lui" mph="3mp" subcat="obj">leur</w>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="offrir" mph="P3p" subcat="">offrent</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="logement" mph="ms" subcat="C">logement</w>
    <COORD>
      <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
      <NP>
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="repas" mph="mp" subcat="C">repas</w>
      </NP>
    </COORD>
    <COORD>
      <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
      <NP>
        <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="forfait" mph="ms" subcat="C">forfait</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">de</w>
          <NP>
            <w cat="N" ee="N-C-ms" ei="NCms" lemma="ski" mph="ms" subcat="C">ski</w>
          </NP>
        </PP>
      </NP>
    </COORD>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="34">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">La</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="sécheresse" mph="fs" subcat="C">sécheresse</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="contraindre" mph="Kms" subcat="">contraint</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="éleveur" mph="mp" subcat="C">éleveurs</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">du</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" ee="N-P-ms" ei="NPms" lemma="Limousin" mph="ms" subcat="P">Limousin</w>
      </NP>
    </PP>
  </NP>
  <VPinf fct="A-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="entamer" mph="W" subcat="">entamer</w>
    </VN>
    <PP fct="MOD">
      <w cat="P" ee="P" ei="P" lemma="dès">dès</w>
      <NP>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="juillet" mph="ms" subcat="C">juillet</w>
      </NP>
    </PP>
    <NP fct="OBJ">
      <w cat="D" ee="D-poss-3fpp" ei="D3fpp" lemma="son" mph="3fpp" subcat="poss">leurs</w>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="réserve" mph="fp" subcat="C">réserves</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="foin" mph="ms" subcat="C">foin</w>
        </NP>
      </PP>
    </NP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="35">
  <Ssub fct="MOD">
    <w cat="C" compound="yes" ee="C-S" ei="CS" lemma="alors que" subcat="S">
      <w catint="ADV">Alors</w>
      <w catint="C">que</w>
    </w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="cours" mph="ms" subcat="C">cours</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">du</w>
        <NP>
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="pétrole" mph="ms" subcat="C">pétrole</w>
        </NP>
      </PP>
    </NP>
    <VN>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="perdre" mph="Kms" subcat="">perdu</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-card-mp" ei="Dmp" lemma="vingt" mph="mp" subcat="card">vingt</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="dollar" mph="mp" subcat="C">dollars</w>
    </NP>
    <PP fct="MOD">
      <w cat="P" ee="P" ei="P" lemma="depuis">depuis</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="été" mph="ms" subcat="C">été</w>
      </NP>
    </PP>
  </Ssub>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="automobiliste" mph="mp" subcat="C">automobilistes</w>
  </NP>
  <VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">n'</w>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="constater" mph="Kms" subcat="">constaté</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-neg-fs" ei="Dfs" lemma="aucun" mph="fs" subcat="neg">aucune</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="baisse" mph="fs" subcat="C">baisse</w>
  </NP>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <NP>
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="pompe" mph="fs" subcat="C">pompe</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Sint fct="MOD">
    <VN>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="déplorer" mph="P3s" subcat="">déplore</w>
    </VN>
    <NP fct="SUJ">
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="association" mph="fs" subcat="C">association</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="consommateur" mph="mp" subcat="C">consommateurs</w>
        </NP>
      </PP>
    </NP>
  </Sint>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="36">
  <NP fct="SUJ">
    <w cat="PRO" ee="PRO-neg-3ms" ei="PRO3ms" lemma="personne" mph="3ms" subcat="neg">Personne</w>
  </NP>
  <VN fct="A-OBJ">
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
    <w cat="CL" ee="CL-refl-3ms" ei="CL3ms" lemma="se" mph="3ms" subcat="refl">s'</w>
    <w cat="CL" ee="CL-obj-3ms" ei="CL3ms" lemma="y" mph="3ms" subcat="obj">y</w>
    <w cat="V" ee="V--I3s" ei="VI3s" lemma="attendre" mph="I3s" subcat="">attendait</w>
  </VN>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <NP>
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="bourse" mph="fs" subcat="C">Bourse</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="N" ee="N-P-ms" ei="NPms" lemma="Paris" mph="ms" subcat="P">Paris</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="37">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="tribunal de commerce" mph="ms" subcat="C">
      <w catint="N">tribunal</w>
      <w catint="P">de</w>
      <w catint="N">commerce</w>
    </w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="accorder" mph="Kms" subcat="">accordé</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="sursis" mph="ms" subcat="C">sursis</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="D" ee="D-card-mp" ei="Dmp" lemma="six" mph="mp" subcat="card">six</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="mois" mph="mp" subcat="C">mois</w>
      </NP>
    </PP>
  </NP>
  <PP fct="A-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">au</w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
      <w cat="A" ee="A-qual-ms" ei="Ams" lemma="dernier" mph="ms" subcat="qual">dernier</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="fabricant" mph="ms" subcat="C">fabricant</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="parapluie" mph="mp" subcat="C">parapluies</w>
        </NP>
      </PP>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">du</w>
        <NP>
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="département" mph="ms" subcat="C">département</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="38">
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="depuis">Depuis</w>
    <NP>
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="rentrée" mph="fs" subcat="C">rentrée</w>
    </NP>
  </PP>
  <PONCT>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  </PONCT>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="comptable" mph="mp" subcat="C">comptables</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">du</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="siège" mph="ms" subcat="C">siège</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="travailler" mph="P3p" subcat="">travaillent</w>
  </VN>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="dans">dans</w>
    <NP>
      <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
      <w cat="ET" ee="ET" ei="ET" lemma="open">open</w>
      <w cat="ET" ee="ET" ei="ET" lemma="space">space</w>
      <AP>
        <w cat="ADV" ee="ADV" ei="ADV" lemma="plutôt">plutôt</w>
        <w cat="A" ee="A-qual-ms" ei="Ams" lemma="bruyant" mph="ms" subcat="qual">bruyant</w>
      </AP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="39">
  <w cat="ADV" ee="ADV-int" ei="ADV" lemma="pourquoi" subcat="int">Pourquoi</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="frais" mph="mp" subcat="C">frais</w>
    <AP>
      <w cat="A" ee="A-qual-mp" ei="Amp" lemma="bancaire" mph="mp" subcat="qual">bancaires</w>
    </AP>
  </NP>
  <VN fct="SUJ">
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="varier" mph="P3p" subcat="">varient</w>
    <w cat="CL" ee="CL-suj-3mp" ei="CL3mp" lemma="il" mph="3mp" subcat="suj">-ils</w>
  </VN>
  <w cat="ADV" ee="ADV" ei="ADV" lemma="autant">autant</w>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="de">d'</w>
    <NP>
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="région" mph="fs" subcat="C">région</w>
    </NP>
  </PP>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <NP>
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">l'</w>
      <w cat="PRO" ee="PRO-ind-3fs" ei="PRO3fs" lemma="autre" mph="3fs" subcat="ind">autre</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="?" subcat="S">?</w>
</SENT>
<SENT nb="40">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="barrage" mph="ms" subcat="C">barrage</w>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <VPpart>
      <w cat="V" compound="yes" ee="V--Kms" ei="VKms" lemma="mettre en service" mph="Kms" subcat="">
        <w catint="V">mis</w>
        <w catint="P">en</w>
        <w catint="N">service</w>
      </w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="en">en</w>
        <NP>
          <w cat="N" ee="N-card-fs" ei="Ncardfs" lemma="1957" mph="fs" subcat="card">1957</w>
        </NP>
      </PP>
    </VPpart>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  </NP>
  <VN>
    <w cat="V" ee="V--F3s" ei="VF3s" lemma="être" mph="F3s" subcat="">sera</w>
    <w cat="ADV" ee="ADV" ei="ADV" lemma="entièrement">entièrement</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="vider" mph="Kms" subcat="">vidé</w>
  </VN>
  <Ssub fct="MOD">
    <w cat="C" compound="yes" ee="C-S" ei="CS" lemma="pour que" subcat="S">
      <w catint="P">pour</w>
      <w catint="C">que</w>
    </w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="ingénieur" mph="mp" subcat="C">ingénieurs</w>
    </NP>
    <VN>
      <w cat="V" ee="V--S3p" ei="VS3p" lemma="pouvoir" mph="S3p" subcat="">puissent</w>
    </VN>
    <VPinf fct="OBJ">
      <VN>
        <w cat="V" ee="V--W" ei="VW" lemma="inspecter" mph="W" subcat="">inspecter</w>
      </VN>
      <NP fct="OBJ">
        <w cat="D" ee="D-poss-3fps" ei="D3fps" lemma="son" mph="3fps" subcat="poss">ses</w>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="vanne" mph="fp" subcat="C">vannes</w>
      </NP>
    </VPinf>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="41">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" compound="yes" ee="N-C-mp" ei="NCmp" lemma="carnet de commandes" mph="mp" subcat="C">
      <w catint="N">carnets</w>
      <w catint="P">de</w>
      <w catint="N">commandes</w>
    </w>
  </NP>
  <VN>
    <w cat="CL" ee="CL-refl-3mp" ei="CL3mp" lemma="se" mph="3mp" subcat="refl">se</w>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="remplir" mph="P3p" subcat="">remplissent</w>
  </VN>
  <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="peu à peu">
    <w catint="ADV">peu</w>
    <w catint="P">à</w>
    <w catint="ADV">peu</w>
  </w>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="dans">dans</w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="bâtiment" mph="ms" subcat="C">bâtiment</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="42">
  <NP fct="SUJ">
    <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">Une</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="centaine" mph="fs" subcat="C">centaine</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="tracteur" mph="mp" subcat="C">tracteurs</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="converger" mph="Kms" subcat="">convergé</w>
  </VN>
  <w cat="ADV" ee="ADV" ei="ADV" lemma="hier">hier</w>
  <PP fct="P-OBJ">
    <w cat="P" ee="P" ei="P" lemma="vers">vers</w>
    <NP>
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="préfecture" mph="fs" subcat="C">préfecture</w>
      <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
      <Srel>
        <NP fct="MOD">
          <w cat="PRO" ee="PRO-rel-3fs" ei="PRO3fs" lemma="où" mph="3fs" subcat="rel">où</w>
        </NP>
        <NP fct="SUJ">
          <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
          <w cat="N" ee="N-C-fs" ei="NCfs" lemma="délégation" mph="fs" subcat="C">délégation</w>
        </NP>
        <VN>
          <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
          <w cat="V" ee="V--Kms" ei="VKms" lemma="être" mph="Kms" subcat="">été</w>
          <w cat="V" ee="V--Kfs" ei="VKfs" lemma="recevoir" mph="Kfs" subcat="">reçue</w>
        </VN>
      </Srel>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="43">
  <VN fct="SUJ">
    <w cat="CL" ee="CL-suj-3ms" ei="CL3ms" lemma="ce" mph="3ms" subcat="suj">C'</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="être" mph="P3s" subcat="">est</w>
  </VN>
  <NP fct="ATS">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
    <w cat="A" ee="A-ord-fs" ei="Afs" lemma="premier" mph="fs" subcat="ord">première</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="fois" mph="fs" subcat="C">fois</w>
    <Ssub>
      <w cat="C" ee="C-S" ei="CS" lemma="que" subcat="S">que</w>
      <NP fct="SUJ">
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="région" mph="fs" subcat="C">région</w>
      </NP>
      <VN>
        <w cat="V" ee="V--P3s" ei="VP3s" lemma="exporter" mph="P3s" subcat="">exporte</w>
      </VN>
      <NP fct="OBJ">
        <w cat="ADV" ee="ADV" ei="ADV" lemma="plus">plus</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">de</w>
          <NP>
            <w cat="N" ee="N-C-ms" ei="NCms" lemma="cidre" mph="ms" subcat="C">cidre</w>
          </NP>
        </PP>
        <Ssub>
          <w cat="C" ee="C-S" ei="CS" lemma="que" subcat="S">que</w>
          <PP>
            <w cat="P" ee="P" ei="P" lemma="de">de</w>
            <NP>
              <w cat="N" ee="N-C-ms" ei="NCms" lemma="calvados" mph="ms" subcat="C">calvados</w>
            </NP>
          </PP>
        </Ssub>
      </NP>
    </Ssub>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="44">
  <VPpart fct="MOD">
    <w cat="V" ee="V--Kmp" ei="VKmp" lemma="réunir" mph="Kmp" subcat="">Réunis</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="en">en</w>
      <NP>
        <w cat="N" compound="yes" ee="N-C-fs" ei="NCfs" lemma="assemblée générale" mph="fs" subcat="C">
          <w catint="N">assemblée</w>
          <w catint="A">générale</w>
        </w>
      </NP>
    </PP>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="dans">dans</w>
      <NP>
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="cantine" mph="fs" subcat="C">cantine</w>
      </NP>
    </PP>
  </VPpart>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="ouvrier" mph="mp" subcat="C">ouvriers</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="verrerie" mph="fs" subcat="C">verrerie</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="décider" mph="Kms" subcat="">décidé</w>
  </VN>
  <VPinf fct="OBJ">
    <w cat="P" ee="P" ei="P" lemma="de">de</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="racheter" mph="W" subcat="">racheter</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">l'</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="entreprise" mph="fs" subcat="C">entreprise</w>
    </NP>
    <PP fct="MOD">
      <w cat="P" ee="P" ei="P" lemma="avec">avec</w>
      <NP>
        <w cat="D" ee="D-poss-3fpp" ei="D3fpp" lemma="son" mph="3fpp" subcat="poss">leurs</w>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="indemnité" mph="fp" subcat="C">indemnités</w>
      </NP>
    </PP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Ssub fct="MOD">
    <w cat="C" compound="yes" ee="C-S" ei="CS" lemma="bien que" subcat="S">
      <w catint="ADV">bien</w>
      <w catint="C">que</w>
    </w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="banque" mph="fp" subcat="C">banques</w>
      <Srel>
        <NP fct="OBJ">
          <w cat="PRO" ee="PRO-rel-3fp" ei="PRO3fp" lemma="que" mph="3fp" subcat="rel">qu'</w>
        </NP>
        <VN fct="SUJ">
          <w cat="CL" ee="CL-suj-3mp" ei="CL3mp" lemma="il" mph="3mp" subcat="suj">ils</w>
          <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
          <w cat="V" ee="V--Kfp" ei="VKfp" lemma="solliciter" mph="Kfp" subcat="">sollicitées</w>
        </VN>
      </Srel>
    </NP>
    <VN fct="A-OBJ">
      <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
      <w cat="CL" ee="CL-obj-3mp" ei="CL3mp" lemma="lui" mph="3mp" subcat="obj">leur</w>
      <w cat="V" ee="V--S3p" ei="VS3p" lemma="avoir" mph="S3p" subcat="">aient</w>
      <w cat="ADV" ee="ADV" ei="ADV" lemma="encore">encore</w>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="promettre" mph="Kms" subcat="">promis</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-neg-ms" ei="Dms" lemma="aucun" mph="ms" subcat="neg">aucun</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="prêt" mph="ms" subcat="C">prêt</w>
    </NP>
    <COORD>
      <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
      <Ssub>
        <w cat="C" ee="C-S" ei="CS" lemma="que" subcat="S">que</w>
        <NP fct="SUJ">
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="four" mph="ms" subcat="C">four</w>
          <AP>
            <w cat="A" ee="A-qual-ms" ei="Ams" lemma="principal" mph="ms" subcat="qual">principal</w>
          </AP>
          <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
          <AP>
            <w cat="A" ee="A-qual-ms" ei="Ams" lemma="vieux" mph="ms" subcat="qual">vieux</w>
            <PP>
              <w cat="P" ee="P" ei="P" lemma="de">de</w>
              <NP>
                <w cat="D" ee="D-card-mp" ei="Dmp" lemma="quinze" mph="mp" subcat="card">quinze</w>
                <w cat="N" ee="N-C-mp" ei="NCmp" lemma="an" mph="mp" subcat="C">ans</w>
              </NP>
            </PP>
          </AP>
          <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
        </NP>
        <VN>
          <w cat="V" ee="V--S3s" ei="VS3s" lemma="devoir" mph="S3s" subcat="">doive</w>
        </VN>
        <VPinf fct="OBJ">
          <VN>
            <w cat="V" ee="V--W" ei="VW" lemma="être" mph="W" subcat="">être</w>
            <w cat="V" ee="V--Kms" ei="VKms" lemma="reconstruire" mph="Kms" subcat="">reconstruit</w>
          </VN>
          <PP fct="MOD">
            <w cat="P" compound="yes" ee="P" ei="P" lemma="d'ici à">
              <w catint="P">d'</w>
              <w catint="ADV">ici</w>
              <w catint="P">à</w>
            </w>
            <NP>
              <w cat="N" ee="N-P-ms" ei="NPms" lemma="Noël" mph="ms" subcat="P">Noël</w>
            </NP>
          </PP>
        </VPinf>
      </Ssub>
    </COORD>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="45">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">La</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="direction" mph="fs" subcat="C">direction</w>
  </NP>
  <VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">n'</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="PRO" ee="PRO-neg-3ms" ei="PRO3ms" lemma="rien" mph="3ms" subcat="neg">rien</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="dire" mph="Kms" subcat="">dit</w>
  </VN>
  <PP fct="DE-OBJ">
    <w cat="P" ee="P" ei="P" lemma="de">du</w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="sort" mph="ms" subcat="C">sort</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">des</w>
        <NP>
          <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="intérimaire" mph="mp" subcat="C">intérimaires</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="46">
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="à partir de">
      <w catint="P">À</w>
      <w catint="V">partir</w>
      <w catint="P">du</w>
    </w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
      <w cat="A" ee="A-ord-ms" ei="Ams" lemma="premier" mph="ms" subcat="ord">1er</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="mars" mph="ms" subcat="C">mars</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="ticket" mph="ms" subcat="C">ticket</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="tramway" mph="ms" subcat="C">tramway</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--F3s" ei="VF3s" lemma="passer" mph="F3s" subcat="">passera</w>
  </VN>
  <PP fct="DE-OBJ">
    <w cat="P" ee="P" ei="P" lemma="de">de</w>
    <NP>
      <w cat="D" compound="yes" ee="D-card-ms" ei="Dms" lemma="1,60" mph="ms" subcat="card">
        <w catint="D">1</w>
        <w catint="PONCT">,</w>
        <w catint="D">60</w>
      </w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="euro" mph="ms" subcat="C">euro</w>
    </NP>
  </PP>
  <PP fct="A-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <NP>
      <w cat="D" compound="yes" ee="D-card-ms" ei="Dms" lemma="1,80" mph="ms" subcat="card">
        <w catint="D">1</w>
        <w catint="PONCT">,</w>
        <w catint="D">80</w>
      </w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="euro" mph="ms" subcat="C">euro</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="47">
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="«" subcat="W">«</w>
  <VN fct="SUJ">
    <w cat="CL" ee="CL-suj-1fs" ei="CL1fs" lemma="il" mph="1fs" subcat="suj">Je</w>
    <w cat="V" ee="V--P1s" ei="VP1s" lemma="gagner" mph="P1s" subcat="">gagne</w>
  </VN>
  <w cat="ADV" ee="ADV" ei="ADV" lemma="mieux">mieux</w>
  <NP fct="OBJ">
    <w cat="D" ee="D-poss-1fss" ei="D1fss" lemma="son" mph="1fss" subcat="poss">ma</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="vie" mph="fs" subcat="C">vie</w>
  </NP>
  <Ssub fct="MOD">
    <w cat="C" compound="yes" ee="C-S" ei="CS" lemma="depuis que" subcat="S">
      <w catint="P">depuis</w>
      <w catint="C">que</w>
    </w>
    <VN fct="SUJ">
      <w cat="CL" ee="CL-suj-1fs" ei="CL1fs" lemma="il" mph="1fs" subcat="suj">je</w>
      <w cat="V" ee="V--P1s" ei="VP1s" lemma="vendre" mph="P1s" subcat="">vends</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-poss-1mps" ei="D1mps" lemma="son" mph="1mps" subcat="poss">mes</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="légume" mph="mp" subcat="C">légumes</w>
    </NP>
    <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="sur place">
      <w catint="P">sur</w>
      <w catint="N">place</w>
    </w>
  </Ssub>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="»" subcat="W">»</w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Sint fct="MOD">
    <VN>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="assurer" mph="P3s" subcat="">assure</w>
    </VN>
    <NP fct="SUJ">
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="maraîcher" mph="fs" subcat="C">maraîchère</w>
      <AP>
        <w cat="A" ee="A-qual-fs" ei="Afs" lemma="angevin" mph="fs" subcat="qual">angevine</w>
      </AP>
    </NP>
  </Sint>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="48">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="déficit" mph="ms" subcat="C">déficit</w>
    <AP>
      <w cat="A" ee="A-qual-ms" ei="Ams" lemma="commercial" mph="ms" subcat="qual">commercial</w>
    </AP>
  </NP>
  <VN>
    <w cat="CL" ee="CL-refl-3ms" ei="CL3ms" lemma="se" mph="3ms" subcat="refl">s'</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="être" mph="P3s" subcat="">est</w>
    <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="de nouveau">
      <w catint="P">de</w>
      <w catint="A">nouveau</w>
    </w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="creuser" mph="Kms" subcat="">creusé</w>
  </VN>
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="en raison de">
      <w catint="P">en</w>
      <w catint="N">raison</w>
      <w catint="P">des</w>
    </w>
    <NP>
      <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="achat" mph="mp" subcat="C">achats</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="N" compound="yes" ee="N-C-fp" ei="NCfp" lemma="matière première" mph="fp" subcat="C">
            <w catint="N">matières</w>
            <w catint="A">premières</w>
          </w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="49">
  <NP>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="fret" mph="ms" subcat="C">Fret</w>
    <AP>
      <w cat="A" ee="A-qual-ms" ei="Ams" lemma="ferroviaire" mph="ms" subcat="qual">ferroviaire</w>
    </AP>
  </NP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma=":" subcat="W">:</w>
  <NP>
    <w cat="D" ee="D-ind-fp" ei="Dfp" lemma="un" mph="fp" subcat="ind">des</w>
    <w cat="N" ee="N-C-fp" ei="NCfp" lemma="promesse" mph="fp" subcat="C">promesses</w>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <COORD>
      <w cat="C" ee="C-C" ei="CC" lemma="mais" subcat="C">mais</w>
      <NP>
        <w cat="ADV" ee="ADV" ei="ADV" lemma="peu">peu</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">de</w>
          <NP>
            <w cat="N" ee="N-C-mp" ei="NCmp" lemma="wagon" mph="mp" subcat="C">wagons</w>
          </NP>
        </PP>
      </NP>
    </COORD>
  </NP>
</SENT>
<SENT nb="50">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="livreur" mph="mp" subcat="C">livreurs</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="à">à</w>
      <NP>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="vélo" mph="ms" subcat="C">vélo</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="vouloir" mph="P3p" subcat="">veulent</w>
  </VN>
  <VPinf fct="OBJ">
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="être" mph="W" subcat="">être</w>
      <w cat="V" ee="V--Kmp" ei="VKmp" lemma="payer" mph="Kmp" subcat="">payés</w>
    </VN>
    <PP fct="MOD">
      <w cat="P" ee="P" ei="P" lemma="à">à</w>
      <NP>
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">l'</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="heure" mph="fs" subcat="C">heure</w>
      </NP>
      <COORD>
        <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
        <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="non" subcat="neg">non</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="à">à</w>
          <NP>
            <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
            <w cat="N" ee="N-C-fs" ei="NCfs" lemma="course" mph="fs" subcat="C">course</w>
          </NP>
        </PP>
      </COORD>
    </PP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="51">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="gouvernement" mph="ms" subcat="C">gouvernement</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="promettre" mph="P3s" subcat="">promet</w>
  </VN>
  <VPinf fct="OBJ">
    <w cat="P" ee="P" ei="P" lemma="de">de</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="défendre" mph="W" subcat="">défendre</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="pouvoir d'achat" mph="ms" subcat="C">
        <w catint="">pouvoir</w>
        <w catint="">d'</w>
        <w catint="">achat</w>
      </w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">des</w>
        <NP>
          <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="retraité" mph="mp" subcat="C">retraités</w>
        </NP>
      </PP>
    </NP>
    <VPpart fct="MOD">
      <w cat="P" compound="yes" ee="P" ei="P" lemma="tout en">
        <w catint="ADV">tout</w>
        <w catint="P">en</w>
      </w>
      <VN>
        <w cat="V" ee="V--G" ei="VG" lemma="réduire" mph="G" subcat="">réduisant</w>
      </VN>
      <NP fct="OBJ">
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="dette" mph="fs" subcat="C">dette</w>
      </NP>
    </VPpart>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="52">
  <NP fct="SUJ">
    <w cat="D" ee="D-card-mp" ei="Dmp" lemma="trois" mph="mp" subcat="card">Trois</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="chalutier" mph="mp" subcat="C">chalutiers</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="N" ee="N-P-ms" ei="NPms" lemma="Lorient" mph="ms" subcat="P">Lorient</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="être" mph="P3p" subcat="">sont</w>
    <w cat="V" ee="V--Kmp" ei="VKmp" lemma="rester" mph="Kmp" subcat="">restés</w>
  </VN>
  <PP fct="P-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <NP>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="quai" mph="ms" subcat="C">quai</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="car" subcat="C">car</w>
    <Sint>
      <NP fct="SUJ">
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="gazole" mph="ms" subcat="C">gazole</w>
      </NP>
      <VN>
        <w cat="V" ee="V--P3s" ei="VP3s" lemma="absorber" mph="P3s" subcat="">absorbe</w>
      </VN>
      <NP fct="OBJ">
        <w cat="A" ee="A-ind-fs" ei="Afs" lemma="tout" mph="fs" subcat="ind">toute</w>
        <w cat="D" ee="D-poss-3fsp" ei="D3fsp" lemma="son" mph="3fsp" subcat="poss">leur</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="marge" mph="fs" subcat="C">marge</w>
      </NP>
    </Sint>
  </COORD>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="53">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">L'</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="entrepôt" mph="ms" subcat="C">entrepôt</w>
    <AP>
      <w cat="A" ee="A-qual-ms" ei="Ams" lemma="géant" mph="ms" subcat="qual">géant</w>
    </AP>
    <Srel>
      <PP fct="P-OBJ">
        <w cat="P" ee="P" ei="P" lemma="sur">sur</w>
        <NP>
          <w cat="PRO" ee="PRO-rel-3ms" ei="PRO3ms" lemma="lequel" mph="3ms" subcat="rel">lequel</w>
        </NP>
      </PP>
      <VN>
        <w cat="V" ee="V--I3p" ei="VI3p" lemma="compter" mph="I3p" subcat="">comptaient</w>
      </VN>
      <NP fct="SUJ">
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="élu" mph="mp" subcat="C">élus</w>
      </NP>
      <VPinf fct="MOD">
        <w cat="P" ee="P" ei="P" lemma="pour">pour</w>
        <VN>
          <w cat="V" ee="V--W" ei="VW" lemma="relancer" mph="W" subcat="">relancer</w>
        </VN>
        <NP fct="OBJ">
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="emploi" mph="ms" subcat="C">emploi</w>
        </NP>
        <PP fct="MOD">
          <w cat="P" ee="P" ei="P" lemma="dans">dans</w>
          <NP>
            <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
            <w cat="N" ee="N-C-fs" ei="NCfs" lemma="vallée" mph="fs" subcat="C">vallée</w>
          </NP>
        </PP>
      </VPinf>
    </Srel>
  </NP>
  <VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
    <w cat="V" ee="V--F3s" ei="VF3s" lemma="être" mph="F3s" subcat="">sera</w>
    <w cat="ADV" ee="ADV" ei="ADV" lemma="finalement">finalement</w>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="pas" subcat="neg">pas</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="construire" mph="Kms" subcat="">construit</w>
  </VN>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Sint fct="MOD">
    <NP fct="SUJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="promoteur" mph="ms" subcat="C">promoteur</w>
    </NP>
    <VN>
      <w cat="V" ee="V--G" ei="VG" lemma="avoir" mph="G" subcat="">ayant</w>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="préférer" mph="Kms" subcat="">préféré</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="terrain" mph="ms" subcat="C">terrain</w>
      <AP>
        <w cat="ADV" ee="ADV" ei="ADV" lemma="plus">plus</w>
        <w cat="A" ee="A-qual-ms" ei="Ams" lemma="proche" mph="ms" subcat="qual">proche</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">de</w>
          <NP>
            <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
            <w cat="N" ee="N-C-fs" ei="NCfs" lemma="frontière" mph="fs" subcat="C">frontière</w>
            <AP>
              <w cat="A" ee="A-qual-fs" ei="Afs" lemma="belge" mph="fs" subcat="qual">belge</w>
            </AP>
          </NP>
        </PP>
      </AP>
    </NP>
  </Sint>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="54">
  <VN>
    <w cat="V" ee="V--Y2p" ei="VY2p" lemma="comparer" mph="Y2p" subcat="">Comparez</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="contrat" mph="mp" subcat="C">contrats</w>
  </NP>
  <VPinf fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="avant de">
      <w catint="P">avant</w>
      <w catint="P">de</w>
    </w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="changer" mph="W" subcat="">changer</w>
    </VN>
    <PP fct="DE-OBJ">
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="fournisseur" mph="ms" subcat="C">fournisseur</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">d'</w>
          <NP>
            <w cat="N" ee="N-C-fs" ei="NCfs" lemma="électricité" mph="fs" subcat="C">électricité</w>
          </NP>
        </PP>
      </NP>
    </PP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="55">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="producteur" mph="mp" subcat="C">producteurs</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="noix" mph="fp" subcat="C">noix</w>
      </NP>
    </PP>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">du</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" ee="N-P-ms" ei="NPms" lemma="Périgord" mph="ms" subcat="P">Périgord</w>
      </NP>
    </PP>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <Srel>
      <PP>
        <w cat="PRO" ee="PRO-rel-3mp" ei="PRO3mp" lemma="dont" mph="3mp" subcat="rel">dont</w>
      </PP>
      <NP fct="SUJ">
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="hangar" mph="mp" subcat="C">hangars</w>
      </NP>
      <VN>
        <w cat="V" ee="V--P3p" ei="VP3p" lemma="déborder" mph="P3p" subcat="">débordent</w>
      </VN>
      <PP fct="MOD">
        <w cat="P" ee="P" ei="P" lemma="depuis">depuis</w>
        <NP>
          <w cat="D" ee="D-card-fp" ei="Dfp" lemma="deux" mph="fp" subcat="card">deux</w>
          <w cat="N" ee="N-C-fp" ei="NCfp" lemma="saison" mph="fp" subcat="C">saisons</w>
        </NP>
      </PP>
    </Srel>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="reprocher" mph="P3p" subcat="">reprochent</w>
  </VN>
  <PP fct="A-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">aux</w>
    <NP>
      <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def"/>
      <w cat="N" compound="yes" ee="N-C-fp" ei="NCfp" lemma="grande surface" mph="fp" subcat="C">
        <w catint="A">grandes</w>
        <w catint="N">surfaces</w>
      </w>
    </NP>
  </PP>
  <VPinf fct="OBJ">
    <w cat="P" ee="P" ei="P" lemma="de">de</w>
    <VN>
      <w cat="CL" ee="CL-refl-3fp" ei="CL3fp" lemma="se" mph="3fp" subcat="refl">s'</w>
      <w cat="V" ee="V--W" ei="VW" lemma="approvisionner" mph="W" subcat="">approvisionner</w>
    </VN>
    <PP fct="MOD">
      <w cat="P" ee="P" ei="P" lemma="à">au</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" ee="N-P-ms" ei="NPms" lemma="Chili" mph="ms" subcat="P">Chili</w>
      </NP>
    </PP>
    <COORD>
      <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
      <VPinf>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <VN fct="OBJ">
          <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
          <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="pas" subcat="neg">pas</w>
          <w cat="CL" ee="CL-obj-3ms" ei="CL3ms" lemma="le" mph="3ms" subcat="obj">le</w>
          <w cat="V" ee="V--W" ei="VW" lemma="signaler" mph="W" subcat="">signaler</w>
        </VN>
        <w cat="ADV" ee="ADV" ei="ADV" lemma="clairement">clairement</w>
        <PP fct="MOD">
          <w cat="P" ee="P" ei="P" lemma="sur">sur</w>
          <NP>
            <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
            <w cat="N" ee="N-C-fp" ei="NCfp" lemma="étiquette" mph="fp" subcat="C">étiquettes</w>
          </NP>
        </PP>
      </VPinf>
    </COORD>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="56">
  <NP fct="SUJ">
    <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">Une</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="panne" mph="fs" subcat="C">panne</w>
    <AP>
      <w cat="A" ee="A-qual-fs" ei="Afs" lemma="informatique" mph="fs" subcat="qual">informatique</w>
    </AP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="empêcher" mph="Kms" subcat="">empêché</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-ind-mp" ei="Dmp" lemma="un" mph="mp" subcat="ind">des</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="millier" mph="mp" subcat="C">milliers</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="client" mph="mp" subcat="C">clients</w>
      </NP>
    </PP>
  </NP>
  <VPinf fct="DE-OBJ">
    <w cat="P" ee="P" ei="P" lemma="de">d'</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="utiliser" mph="W" subcat="">utiliser</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-poss-3fsp" ei="D3fsp" lemma="son" mph="3fsp" subcat="poss">leur</w>
      <w cat="N" compound="yes" ee="N-C-fs" ei="NCfs" lemma="carte de crédit" mph="fs" subcat="C">
        <w catint="N">carte</w>
        <w catint="P">de</w>
        <w catint="N">crédit</w>
      </w>
    </NP>
  </VPinf>
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="tout au long de">
      <w catint="ADV">tout</w>
      <w catint="P">au</w>
      <w catint="D"/>
      <w catint="N">long</w>
      <w catint="P">du</w>
    </w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
      <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="week-end" mph="ms" subcat="C">
        <w catint="ET">week</w>
        <w catint="PONCT">-</w>
        <w catint="ET">end</w>
      </w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="57">
  <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="en revanche">
    <w catint="P">En</w>
    <w catint="N">revanche</w>
  </w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="loyer" mph="mp" subcat="C">loyers</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">des</w>
      <NP>
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="bureau" mph="mp" subcat="C">bureaux</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">n'</w>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="cesser" mph="Kms" subcat="">cessé</w>
  </VN>
  <VPinf fct="OBJ">
    <w cat="P" ee="P" ei="P" lemma="de">de</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="grimper" mph="W" subcat="">grimper</w>
    </VN>
  </VPinf>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <NP>
      <w cat="N" ee="N-P-ms" ei="NPms" lemma="Lyon" mph="ms" subcat="P">Lyon</w>
    </NP>
    <COORD>
      <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="à">à</w>
        <NP>
          <w cat="N" ee="N-P-ms" ei="NPms" lemma="Bordeaux" mph="ms" subcat="P">Bordeaux</w>
        </NP>
      </PP>
    </COORD>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="58">
  <Ssub fct="MOD">
    <w cat="C" ee="C-S" ei="CS" lemma="lorsque" subcat="S">Lorsque</w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="mine" mph="fs" subcat="C">mine</w>
    </NP>
    <VN>
      <w cat="V" ee="V--J3s" ei="VJ3s" lemma="fermer" mph="J3s" subcat="">ferma</w>
    </VN>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <PP fct="MOD">
      <w cat="P" ee="P" ei="P" lemma="en">en</w>
      <NP>
        <w cat="N" ee="N-card-fs" ei="Ncardfs" lemma="1986" mph="fs" subcat="card">1986</w>
      </NP>
    </PP>
  </Ssub>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="bourg" mph="ms" subcat="C">bourg</w>
  </NP>
  <VN>
    <w cat="V" ee="V--J3s" ei="VJ3s" lemma="perdre" mph="J3s" subcat="">perdit</w>
  </VN>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="en">en</w>
    <NP>
      <w cat="D" ee="D-ind-mp" ei="Dmp" lemma="quelque" mph="mp" subcat="ind">quelques</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="mois" mph="mp" subcat="C">mois</w>
    </NP>
  </PP>
  <NP fct="OBJ">
    <w cat="D" ee="D-poss-3fss" ei="D3fss" lemma="son" mph="3fss" subcat="poss">sa</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="gare" mph="fs" subcat="C">gare</w>
    <COORD>
      <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
      <NP>
        <w cat="D" ee="D-poss-3fss" ei="D3fss" lemma="son" mph="3fss" subcat="poss">son</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="école" mph="fs" subcat="C">école</w>
      </NP>
    </COORD>
    <COORD>
      <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
      <NP>
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="plupart" mph="fs" subcat="C">plupart</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">de</w>
          <NP>
            <w cat="D" ee="D-poss-3mps" ei="D3mps" lemma="son" mph="3mps" subcat="poss">ses</w>
            <w cat="N" ee="N-C-mp" ei="NCmp" lemma="café" mph="mp" subcat="C">cafés</w>
          </NP>
        </PP>
      </NP>
    </COORD>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="59">
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="«" subcat="W">«</w>
  <VN fct="SUJ">
    <w cat="CL" ee="CL-suj-3ms" ei="CL3ms" lemma="il" mph="3ms" subcat="suj">Il</w>
    <w cat="CL" ee="CL-obj-3ms" ei="CL3ms" lemma="y" mph="3ms" subcat="obj">y</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-part-ms" ei="Dms" lemma="du" mph="ms" subcat="part">du</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="travail" mph="ms" subcat="C">travail</w>
  </NP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="mais" subcat="C">mais</w>
    <Sint>
      <NP fct="SUJ">
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="candidat" mph="mp" subcat="C">candidats</w>
      </NP>
      <VN>
        <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
        <w cat="V" ee="V--P3p" ei="VP3p" lemma="savoir" mph="P3p" subcat="">savent</w>
      </VN>
      <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="pas" subcat="neg">pas</w>
      <VPinf fct="OBJ">
        <w cat="ADV" ee="ADV-int" ei="ADV" lemma="où" subcat="int">où</w>
        <VN>
          <w cat="CL" ee="CL-refl-3mp" ei="CL3mp" lemma="se" mph="3mp" subcat="refl">se</w>
          <w cat="V" ee="V--W" ei="VW" lemma="loger" mph="W" subcat="">loger</w>
        </VN>
      </VPinf>
    </Sint>
  </COORD>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="»" subcat="W">»</w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Sint fct="MOD">
    <VN>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="résumer" mph="P3s" subcat="">résume</w>
    </VN>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="gérant" mph="ms" subcat="C">gérant</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">d'</w>
        <NP>
          <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="camping" mph="ms" subcat="C">camping</w>
          <PP>
            <w cat="P" ee="P" ei="P" lemma="de">de</w>
            <NP>
              <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
              <w cat="N" ee="N-C-fs" ei="NCfs" lemma="côte" mph="fs" subcat="C">côte</w>
              <AP>
                <w cat="A" ee="A-qual-fs" ei="Afs" lemma="basque" mph="fs" subcat="qual">basque</w>
              </AP>
            </NP>
          </PP>
        </NP>
      </PP>
    </NP>
  </Sint>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
y
<SENT nb="60">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">La</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="compagnie" mph="fs" subcat="C">compagnie</w>
    <AP>
      <w cat="A" ee="A-qual-fs" ei="Afs" lemma="aérien" mph="fs" subcat="qual">aérienne</w>
    </AP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="renoncer" mph="P3s" subcat="">renonce</w>
  </VN>
  <PP fct="A-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <NP>
      <w cat="D" ee="D-poss-3fss" ei="D3fss" lemma="son" mph="3fss" subcat="poss">sa</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="filiale" mph="fs" subcat="C">filiale</w>
      <AP>
        <w cat="ET" ee="ET" ei="ET" lemma="low">low</w>
        <w cat="ET" ee="ET" ei="ET" lemma="cost">cost</w>
      </AP>
      <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
      <Srel>
        <NP fct="SUJ">
          <w cat="PRO" ee="PRO-rel-3fs" ei="PRO3fs" lemma="qui" mph="3fs" subcat="rel">qui</w>
        </NP>
        <VN fct="A-OBJ">
          <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
          <w cat="CL" ee="CL-obj-3fs" ei="CL3fs" lemma="lui" mph="3fs" subcat="obj">lui</w>
          <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
          <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="jamais" subcat="neg">jamais</w>
          <w cat="V" ee="V--Kms" ei="VKms" lemma="rapporter" mph="Kms" subcat="">rapporté</w>
        </VN>
        <NP fct="OBJ">
          <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="centime" mph="ms" subcat="C">centime</w>
        </NP>
      </Srel>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="61">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="député" mph="mp" subcat="C">députés</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="adopter" mph="Kms" subcat="">adopté</w>
  </VN>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="dans">dans</w>
    <NP>
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="nuit" mph="fs" subcat="C">nuit</w>
    </NP>
  </PP>
  <NP fct="OBJ">
    <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="amendement" mph="ms" subcat="C">amendement</w>
    <VPpart>
      <VN>
        <w cat="V" ee="V--G" ei="VG" lemma="obliger" mph="G" subcat="">obligeant</w>
      </VN>
      <NP fct="OBJ">
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="industriel" mph="mp" subcat="C">industriels</w>
      </NP>
      <VPinf fct="A-OBJ">
        <w cat="P" ee="P" ei="P" lemma="à">à</w>
        <VN>
          <w cat="V" ee="V--W" ei="VW" lemma="rembourser" mph="W" subcat="">rembourser</w>
        </VN>
        <NP fct="OBJ">
          <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
          <w cat="N" ee="N-C-fp" ei="NCfp" lemma="aide" mph="fp" subcat="C">aides</w>
          <AP>
            <w cat="A" ee="A-qual-fp" ei="Afp" lemma="public" mph="fp" subcat="qual">publiques</w>
          </AP>
        </NP>
        <Ssub fct="MOD">
          <w cat="C" ee="C-S" ei="CS" lemma="si" subcat="S">s'</w>
          <VN fct="SUJ">
            <w cat="CL" ee="CL-suj-3mp" ei="CL3mp" lemma="il" mph="3mp" subcat="suj">ils</w>
            <w cat="V" ee="V--P3p" ei="VP3p" lemma="transférer" mph="P3p" subcat="">transfèrent</w>
          </VN>
          <NP fct="OBJ">
            <w cat="D" ee="D-poss-3fsp" ei="D3fsp" lemma="son" mph="3fsp" subcat="poss">leur</w>
            <w cat="N" ee="N-C-fs" ei="NCfs" lemma="production" mph="fs" subcat="C">production</w>
          </NP>
          <PP fct="P-OBJ">
            <w cat="P" ee="P" ei="P" lemma="à">à</w>
            <NP>
              <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
              <w cat="N" ee="N-C-ms" ei="NCms" lemma="étranger" mph="ms" subcat="C">étranger</w>
            </NP>
          </PP>
          <PP fct="MOD">
            <w cat="P" ee="P" ei="P" lemma="dans">dans</w>
            <NP>
              <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
              <w cat="A" ee="A-card-mp" ei="Amp" lemma="cinq" mph="mp" subcat="card">cinq</w>
              <w cat="N" ee="N-C-mp" ei="NCmp" lemma="an" mph="mp" subcat="C">ans</w>
              <Srel>
                <NP fct="SUJ">
                  <w cat="PRO" ee="PRO-rel-3mp" ei="PRO3mp" lemma="qui" mph="3mp" subcat="rel">qui</w>
                </NP>
                <VN>
                  <w cat="V" ee="V--P3p" ei="VP3p" lemma="suivre" mph="P3p" subcat="">suivent</w>
                </VN>
                <NP fct="OBJ">
                  <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
                  <w cat="N" ee="N-C-ms" ei="NCms" lemma="versement" mph="ms" subcat="C">versement</w>
                </NP>
              </Srel>
            </NP>
          </PP>
        </Ssub>
      </VPinf>
    </VPpart>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="62">
  <NP fct="SUJ">
    <w cat="D" ee="D-int-ms" ei="Dms" lemma="quel" mph="ms" subcat="int">Quel</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="commerçant" mph="ms" subcat="C">commerçant</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="accepter" mph="P3s" subcat="">accepte</w>
  </VN>
  <w cat="ADV" ee="ADV" ei="ADV" lemma="encore">encore</w>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="chèque" mph="mp" subcat="C">chèques</w>
  </NP>
  <VPinf fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="sans">sans</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="exiger" mph="W" subcat="">exiger</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="N" compound="yes" ee="N-C-fs" ei="NCfs" lemma="pièce d'identité" mph="fs" subcat="C">
        <w catint="N">pièce</w>
        <w catint="P">d'</w>
        <w catint="N">identité</w>
      </w>
    </NP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="?" subcat="S">?</w>
</SENT>
<SENT nb="63">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="taux de chômage" mph="ms" subcat="C">
      <w catint="N">taux</w>
      <w catint="P">de</w>
      <w catint="N">chômage</w>
    </w>
  </NP>
  <VN>
    <w cat="CL" ee="CL-refl-3ms" ei="CL3ms" lemma="se" mph="3ms" subcat="refl">s'</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="établir" mph="P3s" subcat="">établit</w>
  </VN>
  <PP fct="A-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <NP>
      <w cat="D" compound="yes" ee="D-card-mp" ei="Dmp" lemma="6,8" mph="mp" subcat="card">
        <w catint="D">6</w>
        <w catint="PONCT">,</w>
        <w catint="D">8</w>
      </w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="%" mph="mp" subcat="C">%</w>
    </NP>
  </PP>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="dans">dans</w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-P-ms" ei="NPms" lemma="Jura" mph="ms" subcat="P">Jura</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="contre">contre</w>
    <NP>
      <w cat="D" ee="D-card-mp" ei="Dmp" lemma="11" mph="mp" subcat="card">11</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="%" mph="mp" subcat="C">%</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="dans">dans</w>
        <NP>
          <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
          <w cat="N" ee="N-P-fp" ei="NPfp" lemma="Ardennes" mph="fp" subcat="P">Ardennes</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="64">
  <VPpart fct="MOD">
    <w cat="V" ee="V--Kfs" ei="VKfs" lemma="interroger" mph="Kfs" subcat="">Interrogée</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="sur">sur</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="retard" mph="ms" subcat="C">retard</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">du</w>
          <NP>
            <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
            <w cat="N" ee="N-C-ms" ei="NCms" lemma="réacteur" mph="ms" subcat="C">réacteur</w>
          </NP>
        </PP>
      </NP>
    </PP>
  </VPpart>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
    <w cat="N" compound="yes" ee="N-C-fs" ei="NCfs" lemma="porte-parole" mph="fs" subcat="C">
      <w catint="V">porte</w>
      <w catint="PONCT">-</w>
      <w catint="N">parole</w>
    </w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="exploitant" mph="ms" subcat="C">exploitant</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="reconnaître" mph="Kms" subcat="">reconnu</w>
  </VN>
  <Ssub fct="OBJ">
    <w cat="C" ee="C-S" ei="CS" lemma="que" subcat="S">que</w>
    <NP fct="SUJ">
      <w cat="D" ee="D-ind-fp" ei="Dfp" lemma="plusieurs" mph="fp" subcat="ind">plusieurs</w>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="soudure" mph="fp" subcat="C">soudures</w>
    </NP>
    <VN>
      <w cat="V" ee="V--I3p" ei="VI3p" lemma="devoir" mph="I3p" subcat="">devaient</w>
    </VN>
    <VPinf fct="OBJ">
      <VN>
        <w cat="V" ee="V--W" ei="VW" lemma="être" mph="W" subcat="">être</w>
        <w cat="V" ee="V--Kfp" ei="VKfp" lemma="refaire" mph="Kfp" subcat="">refaites</w>
      </VN>
    </VPinf>
    <COORD>
      <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
      <Ssub>
        <w cat="C" ee="C-S" ei="CS" lemma="que" subcat="S">que</w>
        <NP fct="SUJ">
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="coût" mph="ms" subcat="C">coût</w>
          <PP>
            <w cat="P" ee="P" ei="P" lemma="de">des</w>
            <NP>
              <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
              <w cat="N" ee="N-C-mp" ei="NCmp" lemma="travail" mph="mp" subcat="C">travaux</w>
            </NP>
          </PP>
        </NP>
        <VN>
          <w cat="V" ee="V--C3s" ei="VC3s" lemma="dépasser" mph="C3s" subcat="">dépasserait</w>
        </VN>
        <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="sans doute">
          <w catint="P">sans</w>
          <w catint="N">doute</w>
        </w>
        <NP fct="OBJ">
          <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
          <w cat="N" ee="N-C-fp" ei="NCfp" lemma="prévision" mph="fp" subcat="C">prévisions</w>
        </NP>
      </Ssub>
    </COORD>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="65">
  <NP fct="SUJ">
    <w cat="ADV" ee="ADV" ei="ADV" lemma="beaucoup">Beaucoup</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">d'</w>
      <NP>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="agriculteur" mph="mp" subcat="C">agriculteurs</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="partir" mph="P3p" subcat="">partent</w>
  </VN>
  <PP fct="P-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <NP>
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="retraite" mph="fs" subcat="C">retraite</w>
    </NP>
  </PP>
  <Ssub fct="MOD">
    <w cat="C" compound="yes" ee="C-S" ei="CS" lemma="sans que" subcat="S">
      <w catint="P">sans</w>
      <w catint="C">que</w>
    </w>
    <NP fct="SUJ">
      <w cat="D" ee="D-poss-3mpp" ei="D3mpp" lemma="son" mph="3mpp" subcat="poss">leurs</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="enfant" mph="mp" subcat="C">enfants</w>
    </NP>
    <VN>
      <w cat="V" ee="V--S3p" ei="VS3p" lemma="reprendre" mph="S3p" subcat="">reprennent</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="ferme" mph="fs" subcat="C">ferme</w>
    </NP>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="66">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">L'</w>
    <w cat="PREF" ee="PREF" ei="PREF" lemma="ex-">ex-</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="directeur" mph="fs" subcat="C">directrice</w>
    <AP>
      <w cat="A" ee="A-qual-fs" ei="Afs" lemma="financier" mph="fs" subcat="qual">financière</w>
    </AP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="être" mph="P3s" subcat="">est</w>
    <w cat="V" ee="V--Kfs" ei="VKfs" lemma="soupçonner" mph="Kfs" subcat="">soupçonnée</w>
  </VN>
  <VPinf fct="DE-OBJ">
    <w cat="P" ee="P" ei="P" lemma="de">d'</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="avoir" mph="W" subcat="">avoir</w>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="dissimuler" mph="Kms" subcat="">dissimulé</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" compound="yes" ee="D-card-mp" ei="Dmp" lemma="850 000" mph="mp" subcat="card">
        <w catint="D">850</w>
        <w catint="D">000</w>
      </w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="euro" mph="mp" subcat="C">euros</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="N" ee="N-C-fp" ei="NCfp" lemma="perte" mph="fp" subcat="C">pertes</w>
        </NP>
      </PP>
    </NP>
    <PP fct="A-OBJ">
      <w cat="P" ee="P" ei="P" lemma="à">aux</w>
      <NP>
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
        <w cat="N" compound="yes" ee="N-C-mp" ei="NCmp" lemma="commissaire aux comptes" mph="mp" subcat="C">
          <w catint="N">commissaires</w>
          <w catint="P">aux</w>
          <w catint="D"/>
          <w catint="N">comptes</w>
        </w>
      </NP>
    </PP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="67">
  <NP>
    <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="coup de frein" mph="ms" subcat="C">
      <w catint="N">Coup</w>
      <w catint="P">de</w>
      <w catint="N">frein</w>
    </w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="sur">sur</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="crédit" mph="ms" subcat="C">crédit</w>
        <AP>
          <w cat="A" ee="A-qual-ms" ei="Ams" lemma="immobilier" mph="ms" subcat="qual">immobilier</w>
        </AP>
      </NP>
    </PP>
  </NP>
</SENT>
<SENT nb="68">
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="au lieu de">
      <w catint="P">Au</w>
      <w catint="D"/>
      <w catint="N">lieu</w>
      <w catint="P">d'</w>
    </w>
    <NP>
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="augmentation" mph="fs" subcat="C">augmentation</w>
      <AP>
        <w cat="A" ee="A-qual-fs" ei="Afs" lemma="général" mph="fs" subcat="qual">générale</w>
      </AP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
    <w cat="N" ee="N-C-fp" ei="NCfp" lemma="caissier" mph="fp" subcat="C">caissières</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="obtenir" mph="Kms" subcat="">obtenu</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
    <w cat="A" ee="A-ord-ms" ei="Ams" lemma="treizième" mph="ms" subcat="ord">treizième</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="mois" mph="ms" subcat="C">mois</w>
    <COORD>
      <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
      <NP>
        <w cat="D" ee="D-card-mp" ei="Dmp" lemma="deux" mph="mp" subcat="card">deux</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="samedi" mph="mp" subcat="C">samedis</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">de</w>
          <NP>
            <w cat="N" ee="N-C-ms" ei="NCms" lemma="repos" mph="ms" subcat="C">repos</w>
          </NP>
        </PP>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="par">par</w>
          <NP>
            <w cat="N" ee="N-C-ms" ei="NCms" lemma="trimestre" mph="ms" subcat="C">trimestre</w>
          </NP>
        </PP>
      </NP>
    </COORD>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="69">
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="pendant">Pendant</w>
    <NP>
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="rénovation" mph="fs" subcat="C">rénovation</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">du</w>
        <NP>
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="tunnel" mph="ms" subcat="C">tunnel</w>
          <PP>
            <w cat="P" ee="P" ei="P" lemma="de">du</w>
            <NP>
              <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
              <w cat="N" compound="yes" ee="N-P-ms" ei="NPms" lemma="Mont-Blanc" mph="ms" subcat="P">
                <w catint="N">Mont</w>
                <w catint="PONCT">-</w>
                <w catint="A">Blanc</w>
              </w>
            </NP>
          </PP>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" compound="yes" ee="N-C-mp" ei="NCmp" lemma="poids lourd" mph="mp" subcat="C">
      <w catint="N">poids</w>
      <w catint="A">lourds</w>
    </w>
  </NP>
  <VN>
    <w cat="V" ee="V--F3p" ei="VF3p" lemma="être" mph="F3p" subcat="">seront</w>
    <w cat="V" ee="V--Kmp" ei="VKmp" lemma="dévier" mph="Kmp" subcat="">déviés</w>
  </VN>
  <PP fct="P-OBJ">
    <w cat="P" ee="P" ei="P" lemma="vers">vers</w>
    <NP>
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-P-fs" ei="NPfs" lemma="Maurienne" mph="fs" subcat="P">Maurienne</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="au grand dam de">
      <w catint="P">au</w>
      <w catint="D"/>
      <w catint="A">grand</w>
      <w catint="N">dam</w>
      <w catint="P">des</w>
    </w>
    <NP>
      <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="riverain" mph="mp" subcat="C">riverains</w>
      <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
      <Srel>
        <NP fct="SUJ">
          <w cat="PRO" ee="PRO-rel-3mp" ei="PRO3mp" lemma="qui" mph="3mp" subcat="rel">qui</w>
        </NP>
        <VN>
          <w cat="CL" ee="CL-refl-3mp" ei="CL3mp" lemma="se" mph="3mp" subcat="refl">se</w>
          <w cat="V" ee="V--P3p" ei="VP3p" lemma="plaindre" mph="P3p" subcat="">plaignent</w>
        </VN>
        <w cat="ADV" ee="ADV" ei="ADV" lemma="déjà">déjà</w>
        <PP fct="DE-OBJ">
          <w cat="P" ee="P" ei="P" lemma="de">du</w>
          <NP>
            <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
            <w cat="N" ee="N-C-ms" ei="NCms" lemma="bruit" mph="ms" subcat="C">bruit</w>
          </NP>
          <COORD>
            <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
            <PP>
              <w cat="P" ee="P" ei="P" lemma="de">de</w>
              <NP>
                <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
                <w cat="N" ee="N-C-fs" ei="NCfs" lemma="pollution" mph="fs" subcat="C">pollution</w>
              </NP>
            </PP>
          </COORD>
        </PP>
      </Srel>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="70">
  <VN fct="SUJ">
    <w cat="CL" ee="CL-suj-3ms" ei="CL3ms" lemma="ce" mph="3ms" subcat="suj">Ce</w>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="être" mph="P3p" subcat="">sont</w>
  </VN>
  <NP fct="ATS">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="A" ee="A-qual-mp" ei="Amp" lemma="petit" mph="mp" subcat="qual">petits</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="épargnant" mph="mp" subcat="C">épargnants</w>
  </NP>
  <Srel fct="MOD">
    <NP fct="SUJ">
      <w cat="PRO" ee="PRO-rel-3mp" ei="PRO3mp" lemma="qui" mph="3mp" subcat="rel">qui</w>
    </NP>
    <VN>
      <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
      <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="le plus">
        <w catint="D">le</w>
        <w catint="ADV">plus</w>
      </w>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="souffrir" mph="Kms" subcat="">souffert</w>
    </VN>
    <PP fct="DE-OBJ">
      <w cat="P" ee="P" ei="P" lemma="de">du</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="retour" mph="ms" subcat="C">retour</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">de</w>
          <NP>
            <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">l'</w>
            <w cat="N" ee="N-C-fs" ei="NCfs" lemma="inflation" mph="fs" subcat="C">inflation</w>
          </NP>
        </PP>
      </NP>
    </PP>
  </Srel>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="71">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">La</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="commune" mph="fs" subcat="C">commune</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="faire" mph="Kms" subcat="">fait</w>
    <w cat="V" ee="V--W" ei="VW" lemma="poser" mph="W" subcat="">poser</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-ind-mp" ei="Dmp" lemma="un" mph="mp" subcat="ind">des</w>
    <w cat="N" compound="yes" ee="N-C-mp" ei="NCmp" lemma="panneau solaire" mph="mp" subcat="C">
      <w catint="N">panneaux</w>
      <w catint="A">solaires</w>
    </w>
  </NP>
  <PP fct="P-OBJ">
    <w cat="P" ee="P" ei="P" lemma="sur">sur</w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="toit" mph="ms" subcat="C">toit</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">du</w>
        <NP>
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="gymnase" mph="ms" subcat="C">gymnase</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
    <VN>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="revendre" mph="P3s" subcat="">revend</w>
    </VN>
    <PP fct="A-OBJ">
      <w cat="P" ee="P" ei="P" lemma="à">aux</w>
      <NP>
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="habitant" mph="mp" subcat="C">habitants</w>
      </NP>
    </PP>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">l'</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="électricité" mph="fs" subcat="C">électricité</w>
      <Srel>
        <NP fct="OBJ">
          <w cat="PRO" ee="PRO-rel-3fs" ei="PRO3fs" lemma="que" mph="3fs" subcat="rel">qu'</w>
        </NP>
        <VN fct="SUJ">
          <w cat="CL" ee="CL-suj-3fs" ei="CL3fs" lemma="il" mph="3fs" subcat="suj">elle</w>
          <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
          <w cat="V" ee="V--P3s" ei="VP3s" lemma="consommer" mph="P3s" subcat="">consomme</w>
        </VN>
        <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="pas" subcat="neg">pas</w>
      </Srel>
    </NP>
  </COORD>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="72">
  <NP fct="SUJ">
    <w cat="C" ee="C-C" ei="CC" lemma="ni" subcat="C">Ni</w>
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="région" mph="fs" subcat="C">région</w>
    <COORD>
      <w cat="C" ee="C-C" ei="CC" lemma="ni" subcat="C">ni</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="État" mph="ms" subcat="C">État</w>
      </NP>
    </COORD>
  </NP>
  <VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="souhaiter" mph="P3p" subcat="">souhaitent</w>
  </VN>
  <VPinf fct="OBJ">
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="financer" mph="W" subcat="">financer</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="allongement" mph="ms" subcat="C">allongement</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
          <w cat="N" ee="N-C-fs" ei="NCfs" lemma="piste" mph="fs" subcat="C">piste</w>
          <PP>
            <w cat="P" ee="P" ei="P" lemma="de">de</w>
            <NP>
              <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
              <w cat="N" ee="N-C-ms" ei="NCms" lemma="aéroport" mph="ms" subcat="C">aéroport</w>
            </NP>
          </PP>
        </NP>
      </PP>
    </NP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="73">
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="«" subcat="W">«</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-poss-1mpp" ei="D1mpp" lemma="son" mph="1mpp" subcat="poss">Nos</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="concurrent" mph="mp" subcat="C">concurrents</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="pratiquer" mph="P3p" subcat="">pratiquent</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
    <w cat="ET" ee="ET" ei="ET" lemma="dumping">dumping</w>
  </NP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
    <Sint>
      <NP fct="SUJ">
        <w cat="N" ee="N-P-fs" ei="NPfs" lemma="Bruxelles" mph="fs" subcat="P">Bruxelles</w>
      </NP>
      <VN fct="OBJ">
        <w cat="CL" ee="CL-obj-3mp" ei="CL3mp" lemma="le" mph="3mp" subcat="obj">les</w>
        <w cat="V" ee="V--P3s" ei="VP3s" lemma="laisser" mph="P3s" subcat="">laisse</w>
      </VN>
      <VPinf fct="OBJ">
        <VN>
          <w cat="V" ee="V--W" ei="VW" lemma="faire" mph="W" subcat="">faire</w>
        </VN>
      </VPinf>
    </Sint>
  </COORD>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="»" subcat="W">»</w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Sint fct="MOD">
    <VN fct="SUJ">
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
      <w cat="CL" ee="CL-suj-3fs" ei="CL3fs" lemma="il" mph="3fs" subcat="suj">-t-elle</w>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="lancer" mph="Kms" subcat="">lancé</w>
    </VN>
    <PP fct="MOD">
      <w cat="P" ee="P" ei="P" lemma="devant">devant</w>
      <NP>
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="sidérurgiste" mph="mp" subcat="C">sidérurgistes</w>
        <VPpart>
          <w cat="V" ee="V--Kmp" ei="VKmp" lemma="rassembler" mph="Kmp" subcat="">rassemblés</w>
          <PP>
            <w cat="P" ee="P" ei="P" lemma="à">à</w>
            <NP>
              <w cat="N" ee="N-P-ms" ei="NPms" lemma="Dunkerque" mph="ms" subcat="P">Dunkerque</w>
            </NP>
          </PP>
        </VPpart>
      </NP>
    </PP>
  </Sint>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="74">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">Les</w>
    <w cat="N" compound="yes" ee="N-C-fp" ei="NCfp" lemma="petite et moyenne entreprise" mph="fp" subcat="C">
      <w catint="A">petites</w>
      <w catint="C">et</w>
      <w catint="A">moyennes</w>
      <w catint="N">entreprises</w>
    </w>
    <NP>
      <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="(" subcat="W">(</w>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="PME" mph="fp" subcat="C">PME</w>
      <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma=")" subcat="W">)</w>
    </NP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="attendre" mph="P3p" subcat="">attendent</w>
  </VN>
  <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="en moyenne">
    <w catint="P">en</w>
    <w catint="N">moyenne</w>
  </w>
  <NP fct="MOD">
    <w cat="D" compound="yes" ee="D-card-mp" ei="Dmp" lemma="cinquante-deux" mph="mp" subcat="card">
      <w catint="D">cinquante</w>
      <w catint="PONCT">-</w>
      <w catint="D">deux</w>
    </w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="jour" mph="mp" subcat="C">jours</w>
  </NP>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="règlement" mph="ms" subcat="C">règlement</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="D" ee="D-poss-3fpp" ei="D3fpp" lemma="son" mph="3fpp" subcat="poss">leurs</w>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="facture" mph="fp" subcat="C">factures</w>
      </NP>
    </PP>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="75">
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="dans">Dans</w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-P-ms" ei="NPms" lemma="Gers" mph="ms" subcat="P">Gers</w>
      <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
      <Srel>
        <NP fct="MOD">
          <w cat="PRO" ee="PRO-rel-3ms" ei="PRO3ms" lemma="où" mph="3ms" subcat="rel">où</w>
        </NP>
        <NP fct="SUJ">
          <w cat="D" ee="D-ind-mp" ei="Dmp" lemma="un" mph="mp" subcat="ind">des</w>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="élevage" mph="mp" subcat="C">élevages</w>
          <AP>
            <w cat="A" ee="A-qual-mp" ei="Amp" lemma="entier" mph="mp" subcat="qual">entiers</w>
          </AP>
        </NP>
        <VN>
          <w cat="V" ee="V--I3p" ei="VI3p" lemma="avoir" mph="I3p" subcat="">avaient</w>
          <w cat="V" ee="V--Kms" ei="VKms" lemma="être" mph="Kms" subcat="">été</w>
          <w cat="V" ee="V--Kmp" ei="VKmp" lemma="abattre" mph="Kmp" subcat="">abattus</w>
        </VN>
        <NP fct="MOD">
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="an" mph="ms" subcat="C">an</w>
          <AP>
            <w cat="A" ee="A-qual-ms" ei="Ams" lemma="dernier" mph="ms" subcat="qual">dernier</w>
          </AP>
        </NP>
      </Srel>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="caneton" mph="mp" subcat="C">canetons</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="être" mph="P3p" subcat="">sont</w>
  </VN>
  <PP fct="ATS">
    <w cat="P" ee="P" ei="P" lemma="de">de</w>
    <NP>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="retour" mph="ms" subcat="C">retour</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="mais" subcat="C">mais</w>
    <Sint>
      <NP fct="SUJ">
        <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="conserverie" mph="fp" subcat="C">conserveries</w>
      </NP>
      <VN>
        <w cat="V" ee="V--F3p" ei="VF3p" lemma="manquer" mph="F3p" subcat="">manqueront</w>
      </VN>
      <PP fct="DE-OBJ">
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="foie gras" mph="ms" subcat="C">
            <w catint="N">foie</w>
            <w catint="A">gras</w>
          </w>
        </NP>
      </PP>
      <PP fct="MOD">
        <w cat="P" compound="yes" ee="P" ei="P" lemma="jusqu'à">
          <w catint="P">jusqu'</w>
          <w catint="P">à</w>
        </w>
        <NP>
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="automne" mph="ms" subcat="C">automne</w>
        </NP>
      </PP>
    </Sint>
  </COORD>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="76">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">L'</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="euro" mph="ms" subcat="C">euro</w>
  </NP>
  <VN>
    <w cat="CL" ee="CL-refl-3ms" ei="CL3ms" lemma="se" mph="3ms" subcat="refl">s'</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="être" mph="P3s" subcat="">est</w>
    <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="un peu">
      <w catint="D">un</w>
      <w catint="ADV">peu</w>
    </w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="raffermir" mph="Kms" subcat="">raffermi</w>
  </VN>
  <NP fct="MOD">
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="lundi" mph="ms" subcat="C">lundi</w>
    <NP>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="matin" mph="ms" subcat="C">matin</w>
    </NP>
  </NP>
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="face à">
      <w catint="N">face</w>
      <w catint="P">au</w>
    </w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="franc" mph="ms" subcat="C">franc</w>
      <AP>
        <w cat="A" ee="A-qual-ms" ei="Ams" lemma="suisse" mph="ms" subcat="qual">suisse</w>
      </AP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="77">
  <VPinf fct="SUJ">
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="réparer" mph="W" subcat="">Réparer</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
      <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="lave-linge" mph="ms" subcat="C">
        <w catint="V">lave</w>
        <w catint="PONCT">-</w>
        <w catint="N">linge</w>
      </w>
    </NP>
  </VPinf>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="revenir" mph="P3s" subcat="">revient</w>
  </VN>
  <w cat="ADV" ee="ADV" ei="ADV" lemma="parfois">parfois</w>
  <AdP fct="MOD">
    <w cat="ADV" ee="ADV" ei="ADV" lemma="plus">plus</w>
    <w cat="ADV" ee="ADV" ei="ADV" lemma="cher">cher</w>
    <Ssub>
      <w cat="C" ee="C-S" ei="CS" lemma="que" subcat="S">que</w>
      <VPinf>
        <w cat="P" ee="P" ei="P" lemma="de">d'</w>
        <VN fct="OBJ">
          <w cat="CL" ee="CL-obj-3ms" ei="CL3ms" lemma="en" mph="3ms" subcat="obj">en</w>
          <w cat="V" ee="V--W" ei="VW" lemma="acheter" mph="W" subcat="">acheter</w>
        </VN>
        <NP fct="OBJ">
          <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
          <w cat="A" ee="A-qual-ms" ei="Ams" lemma="neuf" mph="ms" subcat="qual">neuf</w>
        </NP>
      </VPinf>
    </Ssub>
  </AdP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="78">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="conducteur" mph="mp" subcat="C">conducteurs</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="bus" mph="mp" subcat="C">bus</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="reprendre" mph="Kms" subcat="">repris</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="travail" mph="ms" subcat="C"/>
  </NP>
  <VPinf fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="après">après</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="avoir" mph="W" subcat="">avoir</w>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="recevoir" mph="Kms" subcat="">reçu</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-ind-fp" ei="Dfp" lemma="un" mph="fp" subcat="ind">des</w>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="garantie" mph="fp" subcat="C">garanties</w>
      <AP>
        <w cat="A" ee="A-qual-fp" ei="Afp" lemma="écrit" mph="fp" subcat="qual">écrites</w>
      </AP>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="sur">sur</w>
        <NP>
          <w cat="D" ee="D-poss-3mpp" ei="D3mpp" lemma="son" mph="3mpp" subcat="poss">leurs</w>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="horaire" mph="mp" subcat="C">horaires</w>
        </NP>
      </PP>
    </NP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="79">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" compound="yes" ee="N-C-mp" ei="NCmp" lemma="sous-traitant" mph="mp" subcat="C">
      <w catint="P">sous</w>
      <w catint="PONCT">-</w>
      <w catint="N">traitants</w>
    </w>
    <Srel>
      <PP fct="A-OBJ">
        <w cat="P" ee="P" ei="P" lemma="à"/>
        <NP>
          <w cat="PRO" ee="PRO-rel-3mp" ei="PRO3mp" lemma="lequel" mph="3mp" subcat="rel">auxquels</w>
        </NP>
      </PP>
      <NP fct="SUJ">
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="constructeur" mph="ms" subcat="C">constructeur</w>
      </NP>
      <VN>
        <w cat="V" ee="V--I3s" ei="VI3s" lemma="avoir" mph="I3s" subcat="">avait</w>
        <w cat="V" ee="V--Kms" ei="VKms" lemma="confier" mph="Kms" subcat="">confié</w>
      </VN>
      <NP fct="OBJ">
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="fabrication" mph="fs" subcat="C">fabrication</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">des</w>
          <NP>
            <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def"/>
            <w cat="N" compound="yes" ee="N-C-fp" ei="NCfp" lemma="boîte de vitesses" mph="fp" subcat="C">
              <w catint="N">boîtes</w>
              <w catint="P">de</w>
              <w catint="N">vitesses</w>
            </w>
          </NP>
        </PP>
      </NP>
    </Srel>
  </NP>
  <VN>
    <w cat="CL" ee="CL-refl-3mp" ei="CL3mp" lemma="se" mph="3mp" subcat="refl">se</w>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="demander" mph="P3p" subcat="">demandent</w>
  </VN>
  <NP fct="OBJ">
    <w cat="PRO" ee="PRO-dem-3ms" ei="PRO3ms" lemma="ce" mph="3ms" subcat="dem">ce</w>
    <Srel>
      <NP fct="ATS">
        <w cat="PRO" ee="PRO-rel-3ms" ei="PRO3ms" lemma="que" mph="3ms" subcat="rel">qu'</w>
      </NP>
      <VN fct="SUJ">
        <w cat="CL" ee="CL-suj-3mp" ei="CL3mp" lemma="il" mph="3mp" subcat="suj">ils</w>
        <w cat="V" ee="V--F3p" ei="VF3p" lemma="devenir" mph="F3p" subcat="">deviendront</w>
      </VN>
      <Ssub fct="MOD">
        <w cat="C" ee="C-S" ei="CS" lemma="quand" subcat="S">quand</w>
        <NP fct="SUJ">
          <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">l'</w>
          <w cat="N" ee="N-C-fs" ei="NCfs" lemma="usine" mph="fs" subcat="C">usine</w>
          <PP>
            <w cat="P" ee="P" ei="P" lemma="de">de</w>
            <NP>
              <w cat="N" ee="N-P-ms" ei="NPms" lemma="Douai" mph="ms" subcat="P">Douai</w>
            </NP>
          </PP>
        </NP>
        <VN>
          <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">n'</w>
          <w cat="V" ee="V--F3s" ei="VF3s" lemma="assembler" mph="F3s" subcat="">assemblera</w>
        </VN>
        <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="plus" subcat="neg">plus</w>
        <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="que" subcat="neg">que</w>
        <NP fct="OBJ">
          <w cat="D" ee="D-ind-fp" ei="Dfp" lemma="un" mph="fp" subcat="ind">des</w>
          <w cat="N" ee="N-C-fp" ei="NCfp" lemma="voiture" mph="fp" subcat="C">voitures</w>
          <AP>
            <w cat="A" ee="A-qual-fp" ei="Afp" lemma="électrique" mph="fp" subcat="qual">électriques</w>
          </AP>
        </NP>
      </Ssub>
    </Srel>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="80">
  <w cat="I" ee="I" ei="I" lemma="hélas">Hélas</w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="grêle" mph="fs" subcat="C">grêle</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="PRO" ee="PRO-ind-3ms" ei="PRO3ms" lemma="tout" mph="3ms" subcat="ind">tout</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="détruire" mph="Kms" subcat="">détruit</w>
  </VN>
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="à la veille de">
      <w catint="P">à</w>
      <w catint="D">la</w>
      <w catint="N">veille</w>
      <w catint="P">des</w>
    </w>
    <NP>
      <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def"/>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="moisson" mph="fp" subcat="C">moissons</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="!" subcat="S">!</w>
</SENT>
<SENT nb="81">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">La</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="fusion" mph="fs" subcat="C">fusion</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">des</w>
      <NP>
        <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def"/>
        <w cat="A" ee="A-card-fp" ei="Afp" lemma="deux" mph="fp" subcat="card">deux</w>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="mutuelle" mph="fp" subcat="C">mutuelles</w>
      </NP>
    </PP>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <VPpart>
      <w cat="V" ee="V--Kfs" ei="VKfs" lemma="annoncer" mph="Kfs" subcat="">annoncée</w>
      <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="en grande pompe">
        <w catint="P">en</w>
        <w catint="A">grande</w>
        <w catint="N">pompe</w>
      </w>
      <PP>
        <w cat="P" compound="yes" ee="P" ei="P" lemma="il y a">
          <w catint="CL">il</w>
          <w catint="CL">y</w>
          <w catint="V">a</w>
        </w>
        <NP>
          <w cat="D" compound="yes" ee="D-card-mp" ei="Dmp" lemma="dix-huit" mph="mp" subcat="card">
            <w catint="D">dix</w>
            <w catint="PONCT">-</w>
            <w catint="D">huit</w>
          </w>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="mois" mph="mp" subcat="C">mois</w>
        </NP>
      </PP>
    </VPpart>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="buter" mph="P3s" subcat="">bute</w>
  </VN>
  <w cat="ADV" ee="ADV" ei="ADV" lemma="toujours">toujours</w>
  <PP fct="P-OBJ">
    <w cat="P" ee="P" ei="P" lemma="sur">sur</w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="choix" mph="ms" subcat="C">choix</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">du</w>
        <NP>
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
          <w cat="A" ee="A-qual-ms" ei="Ams" lemma="futur" mph="ms" subcat="qual">futur</w>
          <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="siège social" mph="ms" subcat="C">
            <w catint="N">siège</w>
            <w catint="A">social</w>
          </w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="82">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="boulanger" mph="ms" subcat="C">boulanger</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">du</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="village" mph="ms" subcat="C">village</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="voir" mph="Kms" subcat="">vu</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-poss-3fps" ei="D3fps" lemma="son" mph="3fps" subcat="poss">ses</w>
    <w cat="N" ee="N-C-fp" ei="NCfp" lemma="charge" mph="fp" subcat="C">charges</w>
  </NP>
  <VPinf fct="ATO">
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="doubler" mph="W" subcat="">doubler</w>
    </VN>
  </VPinf>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Ssub fct="MOD">
    <w cat="C" compound="yes" ee="C-S" ei="CS" lemma="si bien que" subcat="S">
      <w catint="ADV">si</w>
      <w catint="ADV">bien</w>
      <w catint="C">qu'</w>
    </w>
    <VN fct="SUJ">
      <w cat="CL" ee="CL-suj-3ms" ei="CL3ms" lemma="il" mph="3ms" subcat="suj">il</w>
      <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">n'</w>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="ouvrir" mph="P3s" subcat="">ouvre</w>
    </VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="plus" subcat="neg">plus</w>
    <NP fct="MOD">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
      <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="après-midi" mph="ms" subcat="C">
        <w catint="P">après</w>
        <w catint="PONCT">-</w>
        <w catint="N">midi</w>
      </w>
    </NP>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="83">
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="d'après">
      <w catint="P">D'</w>
      <w catint="P">après</w>
    </w>
    <NP>
      <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="rapport" mph="ms" subcat="C">rapport</w>
      <VPpart>
        <w cat="V" ee="V--Kms" ei="VKms" lemma="remettre" mph="Kms" subcat="">remis</w>
        <NP>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="mercredi" mph="ms" subcat="C">mercredi</w>
        </NP>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="à">au</w>
          <NP>
            <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
            <w cat="N" ee="N-P-ms" ei="NPms" lemma="Sénat" mph="ms" subcat="P">Sénat</w>
          </NP>
        </PP>
      </VPpart>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="entretien" mph="ms" subcat="C">entretien</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">des</w>
      <NP>
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="canal" mph="mp" subcat="C">canaux</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="être" mph="Kms" subcat="">été</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="négliger" mph="Kms" subcat="">négligé</w>
  </VN>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="pendant">pendant</w>
    <NP>
      <w cat="D" ee="D-ind-fp" ei="Dfp" lemma="un" mph="fp" subcat="ind">des</w>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="décennie" mph="fp" subcat="C">décennies</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
    <Sint>
      <VN fct="SUJ">
        <w cat="CL" ee="CL-suj-3ms" ei="CL3ms" lemma="il" mph="3ms" subcat="suj">il</w>
        <w cat="V" ee="V--C3s" ei="VC3s" lemma="falloir" mph="C3s" subcat="">faudrait</w>
      </VN>
      <NP fct="OBJ">
        <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="au moins">
          <w catint="P">au</w>
          <w catint="D"/>
          <w catint="ADV">moins</w>
        </w>
        <w cat="D" ee="D-card-mp" ei="Dmp" lemma="deux" mph="mp" subcat="card">deux</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="milliard" mph="mp" subcat="C">milliards</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">d'</w>
          <NP>
            <w cat="N" ee="N-C-mp" ei="NCmp" lemma="euro" mph="mp" subcat="C">euros</w>
          </NP>
        </PP>
      </NP>
      <VPinf fct="MOD">
        <w cat="P" ee="P" ei="P" lemma="pour">pour</w>
        <VN>
          <w cat="V" compound="yes" ee="V--W" ei="VW" lemma="remettre en état" mph="W" subcat="">
            <w catint="V">remettre</w>
            <w catint="P">en</w>
            <w catint="N">état</w>
          </w>
        </VN>
        <NP fct="OBJ">
          <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
          <w cat="N" ee="N-C-fp" ei="NCfp" lemma="écluse" mph="fp" subcat="C">écluses</w>
          <AP>
            <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
            <w cat="ADV" ee="ADV" ei="ADV" lemma="plus">plus</w>
            <w cat="A" ee="A-qual-fp" ei="Afp" lemma="vétuste" mph="fp" subcat="qual">vétustes</w>
          </AP>
        </NP>
      </VPinf>
    </Sint>
  </COORD>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="84">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="solde" mph="mp" subcat="C">soldes</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">d'</w>
      <NP>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="hiver" mph="ms" subcat="C">hiver</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">n'</w>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="pas" subcat="neg">pas</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="suffire" mph="Kms" subcat="">suffi</w>
  </VN>
  <VPinf fct="A-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="écouler" mph="W" subcat="">écouler</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="stock" mph="mp" subcat="C">stocks</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">des</w>
        <NP>
          <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="magasin" mph="mp" subcat="C">magasins</w>
          <PP>
            <w cat="P" ee="P" ei="P" lemma="de">de</w>
            <NP>
              <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="prêt-à-porter" mph="ms" subcat="C">
                <w catint="A">prêt</w>
                <w catint="PONCT">-</w>
                <w catint="P">à</w>
                <w catint="PONCT">-</w>
                <w catint="V">porter</w>
              </w>
            </NP>
          </PP>
        </NP>
      </PP>
    </NP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="85">
  <NP fct="SUJ">
    <w cat="PRO" ee="PRO-dem-3mp" ei="PRO3mp" lemma="celui" mph="3mp" subcat="dem">Ceux</w>
    <Srel>
      <NP fct="SUJ">
        <w cat="PRO" ee="PRO-rel-3mp" ei="PRO3mp" lemma="qui" mph="3mp" subcat="rel">qui</w>
      </NP>
      <VN>
        <w cat="CL" ee="CL-refl-3mp" ei="CL3mp" lemma="se" mph="3mp" subcat="refl">se</w>
        <w cat="V" ee="V--P3p" ei="VP3p" lemma="chauffer" mph="P3p" subcat="">chauffent</w>
      </VN>
      <PP fct="MOD">
        <w cat="P" ee="P" ei="P" lemma="à">au</w>
        <NP>
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="fioul" mph="ms" subcat="C">fioul</w>
        </NP>
      </PP>
    </Srel>
  </NP>
  <VN>
    <w cat="V" ee="V--F3p" ei="VF3p" lemma="recevoir" mph="F3p" subcat="">recevront</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="chèque" mph="ms" subcat="C">chèque</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="D" compound="yes" ee="D-card-mp" ei="Dmp" lemma="deux cents" mph="mp" subcat="card">
          <w catint="D">deux</w>
          <w catint="D">cents</w>
        </w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="euro" mph="mp" subcat="C">euros</w>
      </NP>
    </PP>
  </NP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Ssub fct="MOD">
    <w cat="C" compound="yes" ee="C-S" ei="CS" lemma="à condition que" subcat="S">
      <w catint="P">à</w>
      <w catint="N">condition</w>
      <w catint="C">que</w>
    </w>
    <NP fct="SUJ">
      <w cat="D" ee="D-poss-3mpp" ei="D3mpp" lemma="son" mph="3mpp" subcat="poss">leurs</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="revenu" mph="mp" subcat="C">revenus</w>
    </NP>
    <VN>
      <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">n'</w>
      <w cat="V" ee="V--S3p" ei="VS3p" lemma="excéder" mph="S3p" subcat="">excèdent</w>
    </VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="pas" subcat="neg">pas</w>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="plafond" mph="ms" subcat="C">plafond</w>
    </NP>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="86">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">La</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="semaine" mph="fs" subcat="C">semaine</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="D" ee="D-card-mp" ei="Dmp" lemma="quatre" mph="mp" subcat="card">quatre</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="jour" mph="mp" subcat="C">jours</w>
      </NP>
    </PP>
  </NP>
  <VN fct="SUJ">
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="pouvoir" mph="P3s" subcat="">peut</w>
    <w cat="CL" ee="CL-suj-3fs" ei="CL3fs" lemma="il" mph="3fs" subcat="suj">-elle</w>
  </VN>
  <w cat="ADV" ee="ADV" ei="ADV" lemma="vraiment">vraiment</w>
  <VPinf fct="OBJ">
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="convenir" mph="W" subcat="">convenir</w>
    </VN>
    <PP fct="A-OBJ">
      <w cat="P" ee="P" ei="P" lemma="à">aux</w>
      <NP>
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="artisan" mph="mp" subcat="C">artisans</w>
      </NP>
      <COORD>
        <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="à">à</w>
          <NP>
            <w cat="D" ee="D-poss-3mpp" ei="D3mpp" lemma="son" mph="3mpp" subcat="poss">leurs</w>
            <w cat="N" ee="N-C-mp" ei="NCmp" lemma="apprenti" mph="mp" subcat="C">apprentis</w>
          </NP>
        </PP>
      </COORD>
    </PP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="?" subcat="S">?</w>
</SENT>
<SENT nb="87">
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="à">Au</w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
      <w cat="N" ee="N-P-ms" ei="NPms" lemma="Havre" mph="ms" subcat="P">Havre</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="trafic" mph="ms" subcat="C">trafic</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="marchandise" mph="fp" subcat="C">marchandises</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="progresser" mph="Kms" subcat="">progressé</w>
  </VN>
  <PP fct="DE-OBJ">
    <w cat="P" ee="P" ei="P" lemma="de">de</w>
    <NP>
      <w cat="D" ee="D-card-mp" ei="Dmp" lemma="4" mph="mp" subcat="card">4</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="%" mph="mp" subcat="C">%</w>
    </NP>
  </PP>
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="par rapport à">
      <w catint="P">par</w>
      <w catint="N">rapport</w>
      <w catint="P">à</w>
    </w>
    <NP>
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">l'</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="année" mph="fs" subcat="C">année</w>
      <AP>
        <w cat="A" ee="A-qual-fs" ei="Afs" lemma="précédent" mph="fs" subcat="qual">précédente</w>
      </AP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Ssub fct="MOD">
    <w cat="C" compound="yes" ee="C-S" ei="CS" lemma="tandis que" subcat="S">
      <w catint="ADV">tandis</w>
      <w catint="C">que</w>
    </w>
    <NP fct="SUJ">
      <w cat="PRO" ee="PRO-dem-3ms" ei="PRO3ms" lemma="celui" mph="3ms" subcat="dem">celui</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">des</w>
        <NP>
          <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="passager" mph="mp" subcat="C">passagers</w>
        </NP>
      </PP>
    </NP>
    <VN>
      <w cat="V" ee="V--I3s" ei="VI3s" lemma="stagner" mph="I3s" subcat="">stagnait</w>
    </VN>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="88">
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="«" subcat="W">«</w>
  <VN fct="SUJ/A-OBJ">
    <w cat="CL" ee="CL-suj-3ms" ei="CL3ms" lemma="il" mph="3ms" subcat="suj">On</w>
    <w cat="CL" ee="CL-obj-1mp" ei="CL1mp" lemma="nous" mph="1mp" subcat="obj">nous</w>
    <w cat="V" ee="V--I3s" ei="VI3s" lemma="avoir" mph="I3s" subcat="">avait</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="jurer" mph="Kms" subcat="">juré</w>
  </VN>
  <Ssub fct="OBJ">
    <w cat="C" ee="C-S" ei="CS" lemma="que" subcat="S">que</w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="atelier" mph="ms" subcat="C">atelier</w>
    </NP>
    <VN>
      <w cat="V" ee="V--C3s" ei="VC3s" lemma="être" mph="C3s" subcat="">serait</w>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="moderniser" mph="Kms" subcat="">modernisé</w>
    </VN>
  </Ssub>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
    <Sint>
      <VN fct="SUJ">
        <w cat="CL" ee="CL-suj-1mp" ei="CL1mp" lemma="il" mph="1mp" subcat="suj">nous</w>
        <w cat="V" ee="V--P1p" ei="VP1p" lemma="apprendre" mph="P1p" subcat="">apprenons</w>
      </VN>
      <PP fct="MOD">
        <w cat="P" ee="P" ei="P" lemma="par">par</w>
        <NP>
          <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
          <w cat="N" ee="N-C-fs" ei="NCfs" lemma="presse" mph="fs" subcat="C">presse</w>
        </NP>
      </PP>
      <Ssub fct="OBJ">
        <w cat="C" ee="C-S" ei="CS" lemma="que" subcat="S">qu'</w>
        <VN fct="SUJ">
          <w cat="CL" ee="CL-suj-3ms" ei="CL3ms" lemma="il" mph="3ms" subcat="suj">il</w>
          <w cat="V" ee="V--P3s" ei="VP3s" lemma="être" mph="P3s" subcat="">est</w>
        </VN>
        <VPinf fct="ATS">
          <w cat="P" ee="P" ei="P" lemma="à">à</w>
          <VN>
            <w cat="V" ee="V--W" ei="VW" lemma="vendre" mph="W" subcat="">vendre</w>
          </VN>
        </VPinf>
      </Ssub>
    </Sint>
  </COORD>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="»" subcat="W">»</w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Sint fct="MOD">
    <VN>
      <w cat="CL" ee="CL-refl-3ms" ei="CL3ms" lemma="se" mph="3ms" subcat="refl">s'</w>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="indigner" mph="P3s" subcat="">indigne</w>
    </VN>
    <NP fct="SUJ">
      <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="syndicaliste" mph="ms" subcat="C">syndicaliste</w>
      <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
      <NP>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="tourneur" mph="ms" subcat="C">tourneur</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="depuis">depuis</w>
          <NP>
            <w cat="D" compound="yes" ee="D-card-mp" ei="Dmp" lemma="vingt-six" mph="mp" subcat="card">
              <w catint="D">vingt</w>
              <w catint="PONCT">-</w>
              <w catint="D">six</w>
            </w>
            <w cat="N" ee="N-C-mp" ei="NCmp" lemma="an" mph="mp" subcat="C">ans</w>
          </NP>
        </PP>
      </NP>
    </NP>
  </Sint>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="89">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="miel" mph="ms" subcat="C">miel</w>
    <VPpart>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="importer" mph="Kms" subcat="">importé</w>
    </VPpart>
  </NP>
  <VN>
    <w cat="CL" ee="CL-refl-3ms" ei="CL3ms" lemma="se" mph="3ms" subcat="refl">se</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="vendre" mph="P3s" subcat="">vend</w>
  </VN>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <NP>
      <w cat="D" ee="D-ind-mp" ei="Dmp" lemma="un" mph="mp" subcat="ind">des</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="prix" mph="mp" subcat="C">prix</w>
      <Srel>
        <PP fct="P-OBJ">
          <w cat="P" ee="P" ei="P" lemma="avec">avec</w>
          <NP>
            <w cat="PRO" ee="PRO-rel-3mp" ei="PRO3mp" lemma="lequel" mph="3mp" subcat="rel">lesquels</w>
          </NP>
        </PP>
        <NP fct="SUJ">
          <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="apiculteur" mph="mp" subcat="C">apiculteurs</w>
          <AP>
            <w cat="A" ee="A-qual-mp" ei="Amp" lemma="cévenol" mph="mp" subcat="qual">cévenols</w>
          </AP>
        </NP>
        <VN>
          <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
          <w cat="V" ee="V--P3p" ei="VP3p" lemma="pouvoir" mph="P3p" subcat="">peuvent</w>
        </VN>
        <VPinf fct="OBJ">
          <VN>
            <w cat="V" ee="V--W" ei="VW" lemma="rivaliser" mph="W" subcat="">rivaliser</w>
          </VN>
        </VPinf>
      </Srel>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="90">
  <NP>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="menace" mph="fs" subcat="C">Menace</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="pénurie" mph="fs" subcat="C">pénurie</w>
      </NP>
    </PP>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="dans">dans</w>
      <NP>
        <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
        <w cat="N" compound="yes" ee="N-C-fp" ei="NCfp" lemma="station-service" mph="fp" subcat="C">
          <w catint="N">stations</w>
          <w catint="PONCT">-</w>
          <w catint="N">service</w>
        </w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">du</w>
          <NP>
            <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
            <w cat="N" compound="yes" ee="N-P-ms" ei="NPms" lemma="Sud-Ouest" mph="ms" subcat="P">
              <w catint="N">Sud</w>
              <w catint="PONCT">-</w>
              <w catint="N">Ouest</w>
            </w>
          </NP>
        </PP>
      </NP>
    </PP>
  </NP>
</SENT>
<SENT nb="91">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="créancier" mph="mp" subcat="C">créanciers</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
    <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="d'ores et déjà">
      <w catint="P">d'</w>
      <w catint="ADV">ores</w>
      <w catint="C">et</w>
      <w catint="ADV">déjà</w>
    </w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="accepter" mph="Kms" subcat="">accepté</w>
  </VN>
  <VPinf fct="OBJ">
    <w cat="P" ee="P" ei="P" lemma="de">d'</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="effacer" mph="W" subcat="">effacer</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="partie" mph="fs" subcat="C">partie</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
          <w cat="N" ee="N-C-fs" ei="NCfs" lemma="dette" mph="fs" subcat="C">dette</w>
        </NP>
      </PP>
    </NP>
    <PP fct="MOD">
      <w cat="P" compound="yes" ee="P" ei="P" lemma="en échange de">
        <w catint="P">en</w>
        <w catint="N">échange</w>
        <w catint="P">d'</w>
      </w>
      <NP>
        <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="quart" mph="ms" subcat="C">quart</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">du</w>
          <NP>
            <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
            <w cat="N" ee="N-C-ms" ei="NCms" lemma="capital" mph="ms" subcat="C">capital</w>
          </NP>
        </PP>
      </NP>
    </PP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="92">
  <Ssub fct="MOD">
    <w cat="C" ee="C-S" ei="CS" lemma="comme" subcat="S">Comme</w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="A" ee="A-qual-ms" ei="Ams" lemma="dernier" mph="ms" subcat="qual">dernier</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="distributeur" mph="ms" subcat="C">distributeur</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="billet" mph="mp" subcat="C">billets</w>
        </NP>
      </PP>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">du</w>
        <NP>
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="canton" mph="ms" subcat="C">canton</w>
        </NP>
      </PP>
    </NP>
    <VN>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="venir" mph="P3s" subcat="">vient</w>
    </VN>
    <VPinf fct="DE-OBJ">
      <w cat="P" ee="P" ei="P" lemma="de">d'</w>
      <VN>
        <w cat="V" ee="V--W" ei="VW" lemma="être" mph="W" subcat="">être</w>
        <w cat="V" ee="V--Kms" ei="VKms" lemma="démonter" mph="Kms" subcat="">démonté</w>
      </VN>
    </VPinf>
  </Ssub>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
    <w cat="N" compound="yes" ee="N-C-fp" ei="NCfp" lemma="personne âgée" mph="fp" subcat="C">
      <w catint="N">personnes</w>
      <w catint="A">âgées</w>
    </w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="devoir" mph="P3p" subcat="">doivent</w>
  </VN>
  <VPinf fct="OBJ">
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="parcourir" mph="W" subcat="">parcourir</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="vingtaine" mph="fs" subcat="C">vingtaine</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="kilomètre" mph="mp" subcat="C">kilomètres</w>
        </NP>
      </PP>
    </NP>
    <COORD>
      <w cat="C" ee="C-C" ei="CC" lemma="ou" subcat="C">ou</w>
      <VPinf>
        <VN>
          <w cat="V" ee="V--W" ei="VW" lemma="demander" mph="W" subcat="">demander</w>
        </VN>
        <PP fct="A-OBJ">
          <w cat="P" ee="P" ei="P" lemma="à">à</w>
          <NP>
            <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">l'</w>
            <w cat="N" ee="N-C-fs" ei="NCfs" lemma="épicier" mph="fs" subcat="C">épicière</w>
          </NP>
        </PP>
        <VPinf fct="OBJ">
          <w cat="P" ee="P" ei="P" lemma="de">de</w>
          <VN fct="A-OBJ">
            <w cat="CL" ee="CL-obj-3fp" ei="CL3fp" lemma="lui" mph="3fp" subcat="obj">leur</w>
            <w cat="V" ee="V--W" ei="VW" lemma="avancer" mph="W" subcat="">avancer</w>
          </VN>
          <NP fct="OBJ">
            <w cat="D" ee="D-ind-mp" ei="Dmp" lemma="quelque" mph="mp" subcat="ind">quelques</w>
            <w cat="N" ee="N-C-mp" ei="NCmp" lemma="euro" mph="mp" subcat="C">euros</w>
          </NP>
        </VPinf>
      </VPinf>
    </COORD>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="93">
  <NP fct="SUJ">
    <w cat="D" ee="D-ind-ms" ei="Dms" lemma="chaque" mph="ms" subcat="ind">Chaque</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="salarié" mph="ms" subcat="C">salarié</w>
  </NP>
  <VN>
    <w cat="V" ee="V--F3s" ei="VF3s" lemma="pouvoir" mph="F3s" subcat="">pourra</w>
  </VN>
  <VPinf fct="OBJ">
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="travailler" mph="W" subcat="">travailler</w>
    </VN>
    <PP fct="MOD">
      <w cat="P" ee="P" ei="P" lemma="chez">chez</w>
      <NP>
        <w cat="PRO" ee="PRO-pers-3ms" ei="PRO3ms" lemma="lui" mph="3ms" subcat="pers">lui</w>
      </NP>
    </PP>
    <NP fct="MOD">
      <w cat="D" ee="D-card-mp" ei="Dmp" lemma="deux" mph="mp" subcat="card">deux</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="jour" mph="mp" subcat="C">jours</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="par">par</w>
        <NP>
          <w cat="N" ee="N-C-fs" ei="NCfs" lemma="semaine" mph="fs" subcat="C">semaine</w>
        </NP>
      </PP>
    </NP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="sous réserve de">
      <w catint="P">sous</w>
      <w catint="N">réserve</w>
      <w catint="P">de</w>
    </w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="accord" mph="ms" subcat="C">accord</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="D" ee="D-poss-3mss" ei="D3mss" lemma="son" mph="3mss" subcat="poss">son</w>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="chef" mph="ms" subcat="C">chef</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="94">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">Les</w>
    <w cat="N" ee="N-C-fp" ei="NCfp" lemma="scierie" mph="fp" subcat="C">scieries</w>
    <AP>
      <w cat="A" ee="A-qual-fp" ei="Afp" lemma="vosgien" mph="fp" subcat="qual">vosgiennes</w>
    </AP>
  </NP>
  <VN>
    <w>peinent</w>
  </VN>
  <VPinf fct="A-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <VN>
      <w cat="CL" ee="CL-refl-3fp" ei="CL3fp" lemma="se" mph="3fp" subcat="refl">se</w>
      <w cat="V" ee="V--W" ei="VW" lemma="procurer" mph="W" subcat="">procurer</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-part-ms" ei="Dms" lemma="du" mph="ms" subcat="part">du</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="chêne" mph="ms" subcat="C">chêne</w>
    </NP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Ssub fct="MOD">
    <w cat="C" ee="C-S" ei="CS" lemma="puisque" subcat="S">puisque</w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
      <w cat="A" ee="A-qual-mp" ei="Amp" lemma="meilleur" mph="mp" subcat="qual">meilleurs</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="tronc" mph="mp" subcat="C">troncs</w>
    </NP>
    <VN>
      <w cat="V" ee="V--P3p" ei="VP3p" lemma="partir" mph="P3p" subcat="">partent</w>
    </VN>
    <PP fct="P-OBJ">
      <w cat="P" ee="P" ei="P" lemma="pour">pour</w>
      <NP>
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" ee="N-P-fs" ei="NPfs" lemma="Chine" mph="fs" subcat="P">Chine</w>
      </NP>
    </PP>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="95">
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="quant à">
      <w catint="ADV">Quant</w>
      <w catint="P">aux</w>
    </w>
    <NP>
      <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="taxi" mph="mp" subcat="C">taxis</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <VN fct="SUJ">
    <w cat="CL" ee="CL-suj-3mp" ei="CL3mp" lemma="il" mph="3mp" subcat="suj">ils</w>
    <w cat="CL" ee="CL-refl-3mp" ei="CL3mp" lemma="se" mph="3mp" subcat="refl">se</w>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="dire" mph="P3p" subcat="">disent</w>
  </VN>
  <AP fct="ATS">
    <w cat="A" ee="A-qual-mp" ei="Amp" lemma="prêt" mph="mp" subcat="qual">prêts</w>
    <VPinf>
      <w cat="P" ee="P" ei="P" lemma="à">à</w>
      <VN>
        <w cat="V" ee="V--W" ei="VW" lemma="occuper" mph="W" subcat="">occuper</w>
      </VN>
      <NP fct="OBJ">
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="abord" mph="mp" subcat="C">abords</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">des</w>
          <NP>
            <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def"/>
            <w cat="N" ee="N-C-fp" ei="NCfp" lemma="gare" mph="fp" subcat="C">gares</w>
          </NP>
        </PP>
      </NP>
      <Ssub fct="MOD">
        <w cat="C" compound="yes" ee="C-S" ei="CS" lemma="tant que" subcat="S">
          <w catint="ADV">tant</w>
          <w catint="C">que</w>
        </w>
        <NP fct="SUJ">
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="décret" mph="ms" subcat="C">décret</w>
        </NP>
        <VN>
          <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">n'</w>
          <w cat="V" ee="V--F3s" ei="VF3s" lemma="avoir" mph="F3s" subcat="">aura</w>
          <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="pas" subcat="neg">pas</w>
          <w cat="V" ee="V--Kms" ei="VKms" lemma="être" mph="Kms" subcat="">été</w>
          <w cat="V" ee="V--Kms" ei="VKms" lemma="retirer" mph="Kms" subcat="">retiré</w>
        </VN>
      </Ssub>
    </VPinf>
  </AP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="96">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">La</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="croissance" mph="fs" subcat="C">croissance</w>
  </NP>
  <VN>
    <w cat="V" ee="V--C3s" ei="VC3s" lemma="devoir" mph="C3s" subcat="">devrait</w>
  </VN>
  <VPinf fct="OBJ">
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="demeurer" mph="W" subcat="">demeurer</w>
    </VN>
    <AP fct="ATS">
      <w cat="A" ee="A-qual-fs" ei="Afs" lemma="faible" mph="fs" subcat="qual">faible</w>
      <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
      <COORD>
        <w cat="C" ee="C-C" ei="CC" lemma="voire" subcat="C">voire</w>
        <AP>
          <w cat="A" ee="A-qual-fs" ei="Afs" lemma="nul" mph="fs" subcat="qual">nulle</w>
        </AP>
      </COORD>
    </AP>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <PP fct="MOD">
      <w cat="P" ee="P" ei="P" lemma="à">au</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="A" ee="A-ord-ms" ei="Ams" lemma="second" mph="ms" subcat="ord">second</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="semestre" mph="ms" subcat="C">semestre</w>
      </NP>
    </PP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="97">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="projet" mph="ms" subcat="C">projet</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="méthaniseur" mph="ms" subcat="C">méthaniseur</w>
      </NP>
    </PP>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <VPpart>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="soutenir" mph="Kms" subcat="">soutenu</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="par">par</w>
        <NP>
          <w cat="D" ee="D-card-mp" ei="Dmp" lemma="onze" mph="mp" subcat="card">onze</w>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="exploitant" mph="mp" subcat="C">exploitants</w>
        </NP>
      </PP>
      <COORD>
        <w cat="C" ee="C-C" ei="CC" lemma="mais" subcat="C">mais</w>
        <VPpart>
          <w cat="V" ee="V--Kms" ei="VKms" lemma="combattre" mph="Kms" subcat="">combattu</w>
          <PP>
            <w cat="P" ee="P" ei="P" lemma="par">par</w>
            <NP>
              <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
              <w cat="N" ee="N-C-ms" ei="NCms" lemma="collectif" mph="ms" subcat="C">collectif</w>
              <PP>
                <w cat="P" ee="P" ei="P" lemma="de">de</w>
                <NP>
                  <w cat="N" ee="N-C-mp" ei="NCmp" lemma="voisin" mph="mp" subcat="C">voisins</w>
                  <Srel>
                    <NP fct="SUJ">
                      <w cat="PRO" ee="PRO-rel-3mp" ei="PRO3mp" lemma="qui" mph="3mp" subcat="rel">qui</w>
                    </NP>
                    <VN>
                      <w cat="V" ee="V--P3p" ei="VP3p" lemma="craindre" mph="P3p" subcat="">craignent</w>
                    </VN>
                    <NP fct="OBJ">
                      <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
                      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="odeur" mph="fp" subcat="C">odeurs</w>
                      <COORD>
                        <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
                        <NP>
                          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
                          <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="va-et-vient" mph="ms" subcat="C">
                            <w catint="V">va</w>
                            <w catint="PONCT">-</w>
                            <w catint="C">et</w>
                            <w catint="PONCT">-</w>
                            <w catint="V">vient</w>
                          </w>
                          <PP>
                            <w cat="P" ee="P" ei="P" lemma="de">des</w>
                            <NP>
                              <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def"/>
                              <w cat="N" ee="N-C-fp" ei="NCfp" lemma="remorque" mph="fp" subcat="C">remorques</w>
                            </NP>
                          </PP>
                        </NP>
                      </COORD>
                    </NP>
                  </Srel>
                </NP>
              </PP>
            </NP>
          </PP>
        </VPpart>
      </COORD>
    </VPpart>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  </NP>
  <VN>
    <w cat="V" ee="V--F3s" ei="VF3s" lemma="être" mph="F3s" subcat="">sera</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="soumettre" mph="Kms" subcat="">soumis</w>
  </VN>
  <PP fct="A-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <NP>
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="N" compound="yes" ee="N-C-fs" ei="NCfs" lemma="enquête publique" mph="fs" subcat="C">
        <w catint="N">enquête</w>
        <w catint="A">publique</w>
      </w>
    </NP>
  </PP>
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="à compter de">
      <w catint="P">à</w>
      <w catint="V">compter</w>
      <w catint="P">du</w>
    </w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
      <w cat="A" ee="A-card-ms" ei="Ams" lemma="15" mph="ms" subcat="card">15</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="septembre" mph="ms" subcat="C">septembre</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="98">
  <NP fct="SUJ">
    <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">Une</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="amende" mph="fs" subcat="C">amende</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="D" ee="D-card-mp" ei="Dmp" lemma="90" mph="mp" subcat="card">90</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="million" mph="mp" subcat="C">millions</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">d'</w>
          <NP>
            <w cat="N" ee="N-C-mp" ei="NCmp" lemma="euro" mph="mp" subcat="C">euros</w>
          </NP>
        </PP>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="être" mph="Kms" subcat="">été</w>
    <w cat="V" ee="V--Kfs" ei="VKfs" lemma="infliger" mph="Kfs" subcat="">infligée</w>
  </VN>
  <PP fct="A-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <NP>
      <w cat="D" ee="D-card-mp" ei="Dmp" lemma="quatre" mph="mp" subcat="card">quatre</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="cimentier" mph="mp" subcat="C">cimentiers</w>
      <Srel>
        <NP fct="SUJ">
          <w cat="PRO" ee="PRO-rel-3mp" ei="PRO3mp" lemma="qui" mph="3mp" subcat="rel">qui</w>
        </NP>
        <VN>
          <w cat="CL" ee="CL-refl-3mp" ei="CL3mp" lemma="se" mph="3mp" subcat="refl">s'</w>
          <w cat="V" ee="V--I3p" ei="VI3p" lemma="être" mph="I3p" subcat="">étaient</w>
          <w cat="V" ee="V--Kmp" ei="VKmp" lemma="entendre" mph="Kmp" subcat="">entendus</w>
        </VN>
        <PP fct="P-OBJ">
          <w cat="P" ee="P" ei="P" lemma="sur">sur</w>
          <NP>
            <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
            <w cat="N" ee="N-C-mp" ei="NCmp" lemma="prix" mph="mp" subcat="C">prix</w>
          </NP>
        </PP>
      </Srel>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="99">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="abonné" mph="mp" subcat="C">abonnés</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="ligne" mph="fs" subcat="C">ligne</w>
      </NP>
    </PP>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <AP>
      <w cat="A" ee="A-qual-mp" ei="Amp" lemma="las" mph="mp" subcat="qual">las</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">des</w>
        <NP>
          <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="retard" mph="mp" subcat="C">retards</w>
          <COORD>
            <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
            <NP>
              <w cat="N" ee="N-C-fp" ei="NCfp" lemma="suppression" mph="fp" subcat="C">suppressions</w>
              <PP>
                <w cat="P" ee="P" ei="P" lemma="de">de</w>
                <NP>
                  <w cat="N" ee="N-C-mp" ei="NCmp" lemma="train" mph="mp" subcat="C">trains</w>
                </NP>
              </PP>
            </NP>
          </COORD>
        </NP>
      </PP>
    </AP>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="refuser" mph="P3p" subcat="">refusent</w>
  </VN>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="depuis">depuis</w>
    <NP>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="lundi" mph="ms" subcat="C">lundi</w>
    </NP>
  </PP>
  <VPinf fct="OBJ">
    <w cat="P" ee="P" ei="P" lemma="de">de</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="présenter" mph="W" subcat="">présenter</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-poss-3msp" ei="D3msp" lemma="son" mph="3msp" subcat="poss">leur</w>
      <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="titre de transport" mph="ms" subcat="C">
        <w catint="N">titre</w>
        <w catint="P">de</w>
        <w catint="N">transport</w>
      </w>
    </NP>
    <PP fct="A-OBJ">
      <w cat="P" ee="P" ei="P" lemma="à">aux</w>
      <NP>
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="contrôleur" mph="mp" subcat="C">contrôleurs</w>
        <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
        <Srel>
          <NP fct="SUJ">
            <w cat="PRO" ee="PRO-rel-3mp" ei="PRO3mp" lemma="qui" mph="3mp" subcat="rel">qui</w>
          </NP>
          <VN fct="OBJ">
            <w cat="CL" ee="CL-obj-3mp" ei="CL3mp" lemma="le" mph="3mp" subcat="obj">les</w>
            <w cat="V" ee="V--P3p" ei="VP3p" lemma="verbaliser" mph="P3p" subcat="">verbalisent</w>
          </VN>
          <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="d'ailleurs">
            <w catint="P">d'</w>
            <w catint="ADV">ailleurs</w>
          </w>
          <AdP fct="MOD">
            <w cat="ADV" ee="ADV" ei="ADV" lemma="assez">assez</w>
            <w cat="ADV" ee="ADV" ei="ADV" lemma="rarement">rarement</w>
          </AdP>
        </Srel>
      </NP>
    </PP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="100">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">La</w>
    <w cat="N" compound="yes" ee="N-C-fs" ei="NCfs" lemma="main-d'œuvre" mph="fs" subcat="C">
      <w catint="N">main</w>
      <w catint="PONCT">-</w>
      <w catint="P">d'</w>
      <w catint="N">œuvre</w>
    </w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="représenter" mph="P3s" subcat="">représente</w>
  </VN>
  <NP fct="OBJ">
    <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="à peu près">
      <w catint="P">à</w>
      <w catint="ADV">peu</w>
      <w catint="ADV">près</w>
    </w>
    <w cat="D" ee="D-card-mp" ei="Dmp" lemma="60" mph="mp" subcat="card">60</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="%" mph="mp" subcat="C">%</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">du</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="prix de revient" mph="ms" subcat="C">
          <w catint="N">prix</w>
          <w catint="P">de</w>
          <w catint="N">revient</w>
        </w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">d'</w>
          <NP>
            <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
            <w cat="N" ee="N-C-fs" ei="NCfs" lemma="barquette" mph="fs" subcat="C">barquette</w>
            <PP>
              <w cat="P" ee="P" ei="P" lemma="de">de</w>
              <NP>
                <w cat="N" ee="N-C-fp" ei="NCfp" lemma="fraise" mph="fp" subcat="C">fraises</w>
              </NP>
            </PP>
          </NP>
        </PP>
      </NP>
    </PP>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="101">
  <AP fct="MOD">
    <w cat="A" ee="A-qual-fs" ei="Afs" lemma="fier" mph="fs" subcat="qual">Fière</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="D" ee="D-poss-3mss" ei="D3mss" lemma="son" mph="3mss" subcat="poss">son</w>
        <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="savoir-faire" mph="ms" subcat="C">
          <w catint="V">savoir</w>
          <w catint="PONCT">-</w>
          <w catint="V">faire</w>
        </w>
      </NP>
    </PP>
  </AP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="coutellerie" mph="fs" subcat="C">coutellerie</w>
    <AP>
      <w cat="A" ee="A-qual-fs" ei="Afs" lemma="familial" mph="fs" subcat="qual">familiale</w>
    </AP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="ADV" ee="ADV" ei="ADV" lemma="toujours">toujours</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="repousser" mph="Kms" subcat="">repoussé</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
    <w cat="N" ee="N-C-fp" ei="NCfp" lemma="avance" mph="fp" subcat="C">avances</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">des</w>
      <NP>
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
        <w cat="N" compound="yes" ee="N-C-mp" ei="NCmp" lemma="fonds d'investissement" mph="mp" subcat="C">
          <w catint="N">fonds</w>
          <w catint="P">d'</w>
          <w catint="N">investissement</w>
        </w>
      </NP>
    </PP>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="102">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="gestionnaire" mph="ms" subcat="C">gestionnaire</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">du</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="réseau" mph="ms" subcat="C">réseau</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">n'</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="exclure" mph="P3s" subcat="">exclut</w>
  </VN>
  <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="pas" subcat="neg">pas</w>
  <NP fct="OBJ">
    <w cat="D" ee="D-ind-fp" ei="Dfp" lemma="un" mph="fp" subcat="ind">de</w>
    <w cat="A" ee="A-qual-fp" ei="Afp" lemma="bref" mph="fp" subcat="qual">brèves</w>
    <w cat="N" ee="N-C-fp" ei="NCfp" lemma="coupure" mph="fp" subcat="C">coupures</w>
  </NP>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="en">en</w>
    <NP>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="janvier" mph="ms" subcat="C">janvier</w>
    </NP>
  </PP>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
    <VN>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="inviter" mph="P3s" subcat="">invite</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="particulier" mph="mp" subcat="C">particuliers</w>
    </NP>
    <VPinf fct="A-OBJ">
      <w cat="P" ee="P" ei="P" lemma="à">à</w>
      <VN>
        <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
        <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="pas" subcat="neg">pas</w>
        <w cat="V" ee="V--W" ei="VW" lemma="recharger" mph="W" subcat="">recharger</w>
      </VN>
      <NP fct="OBJ">
        <w cat="D" ee="D-poss-3msp" ei="D3msp" lemma="son" mph="3msp" subcat="poss">leur</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="véhicule" mph="ms" subcat="C">véhicule</w>
      </NP>
      <PP fct="MOD">
        <w cat="P" ee="P" ei="P" lemma="à">aux</w>
        <NP>
          <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def"/>
          <w cat="N" compound="yes" ee="N-C-fp" ei="NCfp" lemma="heure de pointe" mph="fp" subcat="C">
            <w catint="N">heures</w>
            <w catint="P">de</w>
            <w catint="N">pointe</w>
          </w>
          <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
          <COORD>
            <w cat="C" compound="yes" ee="C-C" ei="CC" lemma="c'est-à-dire" subcat="C">
              <w catint="CL">c'</w>
              <w catint="V">est</w>
              <w catint="PONCT">-</w>
              <w catint="P">à</w>
              <w catint="PONCT">-</w>
              <w catint="V">dire</w>
            </w>
            <PP>
              <w cat="P" ee="P" ei="P" lemma="entre">entre</w>
              <NP>
                <w cat="D" ee="D-card-fp" ei="Dfp" lemma="18" mph="fp" subcat="card">18</w>
                <w cat="N" ee="N-C-fp" ei="NCfp" lemma="heure" mph="fp" subcat="C">heures</w>
                <COORD>
                  <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
                  <NP>
                    <w cat="D" ee="D-card-fp" ei="Dfp" lemma="20" mph="fp" subcat="card">20</w>
                    <w cat="N" ee="N-C-fp" ei="NCfp" lemma="heure" mph="fp" subcat="C">heures</w>
                  </NP>
                </COORD>
              </NP>
            </PP>
          </COORD>
        </NP>
      </PP>
    </VPinf>
  </COORD>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="103">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="viticulteur" mph="mp" subcat="C">viticulteurs</w>
    <AP>
      <w cat="A" ee="A-qual-mp" ei="Amp" lemma="girondin" mph="mp" subcat="qual">girondins</w>
    </AP>
  </NP>
  <VN>
    <w cat="V" ee="V--F3p" ei="VF3p" lemma="arracher" mph="F3p" subcat="">arracheront</w>
  </VN>
  <NP fct="MOD">
    <w cat="D" ee="D-dem-ms" ei="Dms" lemma="ce" mph="ms" subcat="dem">cet</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="hiver" mph="ms" subcat="C">hiver</w>
  </NP>
  <NP fct="OBJ">
    <w cat="D" compound="yes" ee="D-card-mp" ei="Dmp" lemma="9 500" mph="mp" subcat="card">
      <w catint="D">9</w>
      <w catint="D">500</w>
    </w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="hectare" mph="mp" subcat="C">hectares</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="vigne" mph="fp" subcat="C">vignes</w>
      </NP>
    </PP>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <Srel>
      <NP fct="OBJ">
        <w cat="PRO" ee="PRO-rel-3mp" ei="PRO3mp" lemma="que" mph="3mp" subcat="rel">que</w>
      </NP>
      <NP fct="SUJ">
        <w cat="PRO" ee="PRO-ind-3mp" ei="PRO3mp" lemma="certain" mph="3mp" subcat="ind">certains</w>
      </NP>
      <VN>
        <w cat="V" ee="V--P3p" ei="VP3p" lemma="envisager" mph="P3p" subcat="">envisagent</w>
      </VN>
      <VPinf fct="OBJ">
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <VN>
          <w cat="V" ee="V--W" ei="VW" lemma="remplacer" mph="W" subcat="">remplacer</w>
        </VN>
        <PP fct="P-OBJ">
          <w cat="P" ee="P" ei="P" lemma="par">par</w>
          <NP>
            <w cat="D" ee="D-ind-mp" ei="Dmp" lemma="un" mph="mp" subcat="ind">des</w>
            <w cat="N" ee="N-C-mp" ei="NCmp" lemma="olivier" mph="mp" subcat="C">oliviers</w>
          </NP>
        </PP>
      </VPinf>
    </Srel>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="104">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">L'</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="action" mph="fs" subcat="C">action</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">du</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="laboratoire" mph="ms" subcat="C">laboratoire</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="chuter" mph="Kms" subcat="">chuté</w>
  </VN>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="dès">dès</w>
    <NP>
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">l'</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="ouverture" mph="fs" subcat="C">ouverture</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <VPpart fct="MOD">
    <VN>
      <w cat="V" ee="V--G" ei="VG" lemma="entraîner" mph="G" subcat="">entraînant</w>
    </VN>
    <PP fct="MOD">
      <w cat="P" ee="P" ei="P" lemma="avec">avec</w>
      <NP>
        <w cat="PRO" ee="PRO-pers-3fs" ei="PRO3fs" lemma="lui" mph="3fs" subcat="pers">elle</w>
      </NP>
    </PP>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="ensemble" mph="ms" subcat="C">ensemble</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">des</w>
        <NP>
          <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def"/>
          <w cat="N" ee="N-C-fp" ei="NCfp" lemma="valeur" mph="fp" subcat="C">valeurs</w>
          <AP>
            <w cat="A" ee="A-qual-fp" ei="Afp" lemma="pharmaceutique" mph="fp" subcat="qual">pharmaceutiques</w>
          </AP>
        </NP>
      </PP>
    </NP>
  </VPpart>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="105">
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="à">À</w>
    <NP>
      <w cat="N" ee="N-P-ms" ei="NPms" lemma="Rungis" mph="ms" subcat="P">Rungis</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="grossiste" mph="mp" subcat="C">grossistes</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="donner" mph="P3p" subcat="">donnent</w>
  </VN>
  <NP fct="MOD">
    <w cat="D" ee="D-ind-ms" ei="Dms" lemma="chaque" mph="ms" subcat="ind">chaque</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="matin" mph="ms" subcat="C">matin</w>
  </NP>
  <NP fct="OBJ">
    <w cat="D" ee="D-poss-3mpp" ei="D3mpp" lemma="son" mph="3mpp" subcat="poss">leurs</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="invendu" mph="mp" subcat="C">invendus</w>
  </NP>
  <PP fct="A-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <NP>
      <w cat="D" ee="D-ind-fp" ei="Dfp" lemma="un" mph="fp" subcat="ind">des</w>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="association" mph="fp" subcat="C">associations</w>
    </NP>
  </PP>
  <VPinf fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="plutôt que de">
      <w catint="ADV">plutôt</w>
      <w catint="C">que</w>
      <w catint="P">de</w>
    </w>
    <VN fct="OBJ">
      <w cat="CL" ee="CL-obj-3mp" ei="CL3mp" lemma="le" mph="3mp" subcat="obj">les</w>
      <w cat="V" ee="V--W" ei="VW" lemma="jeter" mph="W" subcat="">jeter</w>
    </VN>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="106">
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="«" subcat="W">«</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">La</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="reprise" mph="fs" subcat="C">reprise</w>
  </NP>
  <VN>
    <w cat="V" ee="V--F3s" ei="VF3s" lemma="venir" mph="F3s" subcat="">viendra</w>
  </VN>
  <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="tôt ou tard">
    <w catint="ADV">tôt</w>
    <w catint="C">ou</w>
    <w catint="ADV">tard</w>
  </w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Sint fct="MOD">
    <VN>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="estimer" mph="P3s" subcat="">estime</w>
    </VN>
    <NP fct="SUJ">
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="économiste" mph="fs" subcat="C">économiste</w>
    </NP>
  </Sint>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="mais" subcat="C">mais</w>
    <Sint>
      <VN fct="SUJ">
        <w cat="CL" ee="CL-suj-3fs" ei="CL3fs" lemma="il" mph="3fs" subcat="suj">elle</w>
        <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
        <w cat="V" ee="V--F3s" ei="VF3s" lemma="profiter" mph="F3s" subcat="">profitera</w>
      </VN>
      <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="pas" subcat="neg">pas</w>
      <PP fct="A-OBJ">
        <w cat="P" ee="P" ei="P" lemma="à">à</w>
        <NP>
          <w cat="PRO" compound="yes" ee="PRO-ind-3ms" ei="PRO3ms" lemma="tout le monde" mph="3ms" subcat="ind">
            <w catint="A">tout</w>
            <w catint="D">le</w>
            <w catint="N">monde</w>
          </w>
        </NP>
      </PP>
    </Sint>
  </COORD>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="»" subcat="W">»</w>
</SENT>
<SENT nb="107">
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="au bout de">
      <w catint="P">Au</w>
      <w catint="D"/>
      <w catint="N">bout</w>
      <w catint="P">de</w>
    </w>
    <NP>
      <w cat="D" ee="D-card-mp" ei="Dmp" lemma="sept" mph="mp" subcat="card">sept</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="an" mph="mp" subcat="C">ans</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="N" ee="N-C-fs" ei="NCfs" lemma="procédure" mph="fs" subcat="C">procédure</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
    <w cat="A" ee="A-qual-fp" ei="Afp" lemma="ancien" mph="fp" subcat="qual">anciennes</w>
    <w cat="N" ee="N-C-fp" ei="NCfp" lemma="ouvrier" mph="fp" subcat="C">ouvrières</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="filature" mph="fs" subcat="C">filature</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
    <w cat="ADV" ee="ADV" ei="ADV" lemma="enfin">enfin</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="toucher" mph="Kms" subcat="">touché</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="salaire" mph="mp" subcat="C">salaires</w>
    <Srel>
      <NP fct="SUJ">
        <w cat="PRO" ee="PRO-rel-3mp" ei="PRO3mp" lemma="qui" mph="3mp" subcat="rel">qui</w>
      </NP>
      <VN fct="A-OBJ">
        <w cat="CL" ee="CL-obj-3fp" ei="CL3fp" lemma="lui" mph="3fp" subcat="obj">leur</w>
        <w cat="V" ee="V--I3p" ei="VI3p" lemma="être" mph="I3p" subcat="">étaient</w>
        <w cat="V" ee="V--Kmp" ei="VKmp" lemma="devoir" mph="Kmp" subcat="">dus</w>
      </VN>
    </Srel>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="108">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="bac" mph="ms" subcat="C">bac</w>
    <Srel>
      <NP fct="SUJ">
        <w cat="PRO" ee="PRO-rel-3ms" ei="PRO3ms" lemma="qui" mph="3ms" subcat="rel">qui</w>
      </NP>
      <VN>
        <w cat="V" ee="V--P3s" ei="VP3s" lemma="relier" mph="P3s" subcat="">relie</w>
      </VN>
      <NP fct="OBJ">
        <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
        <w cat="A" ee="A-card-fp" ei="Afp" lemma="deux" mph="fp" subcat="card">deux</w>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="rive" mph="fp" subcat="C">rives</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">de</w>
          <NP>
            <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
            <w cat="N" ee="N-C-ms" ei="NCms" lemma="estuaire" mph="ms" subcat="C">estuaire</w>
          </NP>
        </PP>
      </NP>
    </Srel>
  </NP>
  <VN>
    <w cat="V" ee="V--F3s" ei="VF3s" lemma="fonctionner" mph="F3s" subcat="">fonctionnera</w>
  </VN>
  <w cat="ADV" ee="ADV" ei="ADV" lemma="bientôt">bientôt</w>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="hydrogène" mph="ms" subcat="C">hydrogène</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Ssub fct="MOD">
    <w cat="C" compound="yes" ee="C-S" ei="CS" lemma="à moins que" subcat="S">
      <w catint="P">à</w>
      <w catint="ADV">moins</w>
      <w catint="C">que</w>
    </w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="subvention" mph="fp" subcat="C">subventions</w>
      <AP>
        <w cat="A" ee="A-qual-fp" ei="Afp" lemma="européen" mph="fp" subcat="qual">européennes</w>
      </AP>
    </NP>
    <VN>
      <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
      <w cat="V" ee="V--S3p" ei="VS3p" lemma="tarder" mph="S3p" subcat="">tardent</w>
    </VN>
    <w cat="ADV" ee="ADV" ei="ADV" lemma="encore">encore</w>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
</text>
