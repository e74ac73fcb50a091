<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
  <Description><MeasurementUnit>pixel</MeasurementUnit></Description>
  <Layout><Page WIDTH="1000" HEIGHT="400" PHYSICAL_IMG_NR="0" ID="page_0">
    <PrintSpace HPOS="0" VPOS="0" WIDTH="1000" HEIGHT="400">
      <ComposedBlock ID="cblock_0" HPOS="100" VPOS="10" WIDTH="800" HEIGHT="150">
        <TextBlock ID="block_0" HPOS="100" VPOS="10" WIDTH="800" HEIGHT="150">
          <TextLine ID="l1" HPOS="100" VPOS="10" WIDTH="800" HEIGHT="50">
            <String ID="w1" HPOS="720" VPOS="10" WIDTH="180" HEIGHT="50" WC="0.9" CONTENT="ياپراقلر"/><SP WIDTH="20" VPOS="10" HPOS="400"/>
            <String ID="w2" HPOS="520" VPOS="10" WIDTH="180" HEIGHT="50" WC="0.9" CONTENT="باخچه"/><SP WIDTH="20" VPOS="10" HPOS="400"/>
            <String ID="w3" HPOS="320" VPOS="10" WIDTH="180" HEIGHT="50" WC="0.9" CONTENT="لردن"/><SP WIDTH="20" VPOS="10" HPOS="400"/>
            <String ID="w4" HPOS="100" VPOS="10" WIDTH="180" HEIGHT="50" WC="0.9" CONTENT="دوشمش."/>
          </TextLine>
          <TextLine ID="l2" HPOS="500" VPOS="110" WIDTH="400" HEIGHT="50">
            <String ID="w5" HPOS="720" VPOS="110" WIDTH="180" HEIGHT="50" WC="0.9" CONTENT="قوشلر"/><SP WIDTH="20" VPOS="10" HPOS="400"/>
            <String ID="w6" HPOS="500" VPOS="110" WIDTH="180" HEIGHT="50" WC="0.9" CONTENT="گلديلر."/>
          </TextLine>
        </TextBlock>
      </ComposedBlock>
    </PrintSpace>
  </Page></Layout>
</alto>
